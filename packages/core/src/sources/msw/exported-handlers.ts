import { isRecord } from '../../base/field-rules.ts'
import { isHandler, type Handler } from './handler.ts'

/** A worker and a server both tell their handlers. */
function handlersIn(value: unknown, visited = new Set<unknown>()): Handler[] {
  if (typeof value !== 'object' || value === null || visited.has(value)) return []
  if (isHandler(value)) return [value]
  visited.add(value)
  if (Array.isArray(value)) return value.flatMap((item) => handlersIn(item, visited))
  const { listHandlers } = value as { listHandlers?: unknown }
  return typeof listHandlers === 'function' ? handlersIn(listHandlers.call(value), visited) : []
}

/**
 * The MSW handlers among a module's exports, which are given as they were written. Each counts once. The
 * longest list goes first, since that is the one that the app gave to MSW.
 */
export function exportedHandlers(values: readonly unknown[], main: unknown): Handler[] {
  const members = isRecord(main) && !isHandler(main) ? Object.values(main) : []
  const lists = [...values, ...members].map((value) => handlersIn(value))
  return [...new Set(lists.sort((a, b) => b.length - a.length).flat())]
}
