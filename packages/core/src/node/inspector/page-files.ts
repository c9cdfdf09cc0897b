import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

export const PAGE_TYPES = { 'index.html': 'text/html', 'app.js': 'text/javascript', 'app.css': 'text/css' }
export type PageFiles = Record<keyof typeof PAGE_TYPES, string>

/** The prebuilt page. */
export function readPageFiles(): PageFiles {
  const manifest = createRequire(import.meta.url).resolve('@mockdock/inspector/package.json')
  const read = (name: string): string => readFileSync(join(dirname(manifest), 'dist', name), 'utf8')
  return Object.fromEntries(Object.keys(PAGE_TYPES).map((name) => [name, read(name)])) as PageFiles
}
