import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import { compileUrl } from '../../engine/url/url-pattern.ts'
import { detailOf, infoOf, messagesOf, summaryOf } from './describe-entry.ts'
import { JOURNAL } from './journal-keeper.ts'
import type { JournalEntry } from './journal.ts'
import type { ControlParts, Routes } from './routes.ts'

/** `path` is a request's path, or a pattern such as `/api/users/:id`. */
function filterOf(query: URLSearchParams): (entry: JournalEntry) => boolean {
  const method = query.get('method')?.toUpperCase()
  const path = query.get('path')
  const ids = query.has('ids') ? new Set(query.get('ids')!.split(',')) : undefined
  let matches: (actual: string) => unknown = () => false
  try {
    const pattern = path ? compileUrl(path) : undefined
    matches = (actual) => !pattern || pattern.match(actual)
  } catch {
    // What is no pattern may still be a path.
  }
  return (entry) => {
    const actual = parseRequestPath(entry.url).path
    return (
      (!ids || ids.has(String(entry.id))) &&
      (!method || entry.method === method) &&
      Boolean(actual === parseRequestPath(path ?? '').path || matches(actual))
    )
  }
}

/** Near misses for a full journal among thousands of mocks take seconds, in which requests must still be served. */
async function mapInSlices<Item, Result>(items: Item[], map: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = []
  let pausedAt = performance.now()
  for (const item of items) {
    results.push(map(item))
    if (performance.now() - pausedAt < 10) continue
    await new Promise((resolve) => setTimeout(resolve))
    pausedAt = performance.now()
  }
  return results
}

export function entryWithId(id: string, { states }: ControlParts): JournalEntry {
  const entry = states.current.of(JOURNAL).find(id)
  if (entry) return entry
  throw new HttpError(404, `Request ${showValue(id)} is not in the journal, which keeps the latest 1,000.`)
}

export function requestRoutes(parts: ControlParts): Routes {
  const { states, feed } = parts
  const listed = (query: URLSearchParams): JournalEntry[] =>
    states.current.of(JOURNAL).list().filter(filterOf(query))

  return {
    requests: {
      GET: ({ query }) => {
        const detail = (query.get('summary') ?? 'false') !== 'false' ? summaryOf : infoOf
        return mapInSlices(listed(query), (entry) => detail(entry, parts))
      },
      DELETE: () => {
        states.current.set(JOURNAL, states.current.of(JOURNAL).emptied())
        feed.notify('requests')
        return {}
      },
    },
    'requests/:id': { GET: ({ id }) => detailOf(entryWithId(id, parts), parts) },
    'requests/:id/messages': { GET: ({ id }) => messagesOf(entryWithId(id, parts), parts) },
    har: {
      GET: async ({ query, scheme }) => {
        const { harOf, harWriter } = await import('./write-har.ts')
        return harOf(await mapInSlices(listed(query), harWriter(scheme, parts)))
      },
    },
  }
}
