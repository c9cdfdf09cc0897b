import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type * as Lexer from 'es-module-lexer'
import type { Read } from '@mockdock/core/modules/build/values/member-reads'
import { ownModule } from '../own-module.ts'

const require = createRequire(import.meta.url)

/** Node's modules that a page has, with their files in `browser/shims/node`. */
const SHIMS = new Map([
  ['buffer', 'buffer'],
  ['crypto', 'crypto'],
  ['events', 'events'],
  ['path', 'path'],
  ['path/posix', 'path'],
  ['perf_hooks', 'perf-hooks'],
  ['process', 'process'],
  ['querystring', 'querystring'],
  ['timers', 'timers'],
  ['timers/promises', 'timers-promises'],
  ['url', 'url'],
])

/** So little of these is there that code which hands one on cannot be trusted with it. */
const FRAGMENTS = new Set(['crypto', 'perf_hooks'])

export const bareName = (specifier: string): string => specifier.replace(/^node:/, '')

/** The core's module that stands in for a built-in. */
export function shimOf(specifier: string): string | undefined {
  const name = SHIMS.get(bareName(specifier))
  return name && `browser/shims/node/${name}`
}

function exportsOf(shim: string): string[] {
  const { parse } = require('es-module-lexer') as typeof Lexer
  const [, exports] = parse(readFileSync(ownModule(shim), 'utf8'))
  return exports.flatMap((entry) => (entry.type === 'reexport-all' ? [] : [entry.name]))
}

/** The reads that the page's version of a built-in cannot serve, each with its fault. */
export function unservedReads(specifier: string, reads: readonly Read[]): { start: number; issue: string }[] {
  const name = bareName(specifier)
  const offered = exportsOf(shimOf(name)!).filter((each) => each !== 'default')
  const real = require(`node:${name}`) as object
  const offer = `In a page, node:${name} has only ${offered.sort().join(', ')}.`
  return reads.flatMap(({ path: [member], isShallow, start }) => {
    if (member === undefined)
      return FRAGMENTS.has(name) && !isShallow
        ? [{ start, issue: `uses node:${name} as a whole. ${offer}` }]
        : []
    // What Node lacks too, such as `process.browser`, is undefined in both.
    const isMissing = !offered.includes(member) && member in real && !(member in Function)
    return isMissing ? [{ start, issue: `uses ${name}.${member}, which needs Node. ${offer}` }] : []
  })
}
