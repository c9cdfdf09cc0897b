import { isHandler } from './handler.ts'

/** A worker and a server both tell their handlers. */
function handlersIn(value: unknown, visited = new Set<unknown>()): object[] {
  if (typeof value !== 'object' || value === null || visited.has(value)) return []
  if (isHandler(value)) return [value]
  visited.add(value)
  if (Array.isArray(value)) return value.flatMap((item) => handlersIn(item, visited))
  const { listHandlers } = value as { listHandlers?: unknown }
  return typeof listHandlers === 'function' ? handlersIn(listHandlers.call(value), visited) : []
}

/**
 * The MSW handlers among a module's exported values. Each counts once. The
 * longest list goes first, since that is the one that the app gave to MSW.
 */
export function exportedHandlers(values: readonly unknown[]): object[] {
  const lists = values.map((value) => handlersIn(value))
  return [...new Set(lists.sort((a, b) => b.length - a.length).flat())]
}
