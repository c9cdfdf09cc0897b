import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { PageFiles } from '../../model/host.ts'

export const PAGE_TYPES: PageFiles = {
  'index.html': 'text/html',
  'app.js': 'text/javascript',
  'app.css': 'text/css',
}

/** The prebuilt page. */
export function readPageFiles(): PageFiles {
  const manifest = createRequire(import.meta.url).resolve('@mockdock/inspector/package.json')
  const read = (name: string): string => readFileSync(join(dirname(manifest), 'dist', name), 'utf8')
  return Object.fromEntries(Object.keys(PAGE_TYPES).map((name) => [name, read(name)])) as PageFiles
}
