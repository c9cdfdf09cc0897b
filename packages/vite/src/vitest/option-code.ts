import type { MockServerPluginOptions } from '@mockdock/core'

type Fields = Record<string, unknown>

function isContainer(value: object): boolean {
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object)
}

/** Parts options into what a thread can be sent, and the paths of the rest: functions and class instances. */
export function splitOptions(options: MockServerPluginOptions): {
  data: MockServerPluginOptions
  paths: string[][]
} {
  const paths: string[][] = []
  function copy(value: unknown, path: string[]): unknown {
    if (Object(value) !== value || value instanceof RegExp) return value
    if (typeof value === 'function' || !isContainer(value as object)) return void paths.push(path)
    if (Array.isArray(value)) return value.map((item, index) => copy(item, [...path, String(index)]))
    return Object.fromEntries(
      Object.entries(value as Fields).map(([key, item]) => [key, copy(item, [...path, key])]),
    )
  }
  return { data: copy({ ...options }, []) as MockServerPluginOptions, paths }
}

/** Fills each path of `data` from `source`. */
export function joinOptions(
  data: MockServerPluginOptions,
  paths: string[][],
  source: MockServerPluginOptions,
): void {
  for (const path of paths) {
    const holderIn = (root: object): Fields =>
      path.slice(0, -1).reduce((fields, key) => fields[key] as Fields, root as Fields)
    holderIn(data)[path.at(-1)!] = holderIn(source)[path.at(-1)!]
  }
}
