import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The packages that a project's `package.json` lists. */
export function dependenciesOf(root: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trim()) as Record<
      string,
      object
    >
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
  } catch {
    return []
  }
}
