import { pathOf, withoutWrittenOrigin, type HandlerRoute } from './handler-route.ts'
import { headerOf, isRequestHandler, operationOf, type Handler } from './handler.ts'

interface Claim {
  header: string
  origins: string | undefined
}

/** What a handler answers, whatever its origin. */
function keyOf(handler: Handler): string | undefined {
  const path = pathOf(handler)
  if (typeof path !== 'string') return undefined
  const kind = isRequestHandler(handler) ? (operationOf(handler) ?? String(handler.info.method)) : 'socket'
  return `${kind} ${withoutWrittenOrigin(path).replace(/:\w+/g, ':')}`
}

/** Finds the handlers that only their origins tell apart, in one file or in several. */
export class OriginClashes {
  /** By file, the first handler for each key. */
  readonly #claims = new Map<string, Map<string, Claim>>()
  readonly #justRead = new Set<string>()

  /** Each reads on from "src/mocks/handlers.ts has ". */
  find(file: string, routes: ReadonlyMap<Handler, HandlerRoute>): string[] {
    const own = new Map<string, Claim>()
    this.#claims.set(file, own)
    this.#justRead.add(file)
    const issues = new Set<string>()
    for (const [handler, { origins }] of routes) {
      const key = keyOf(handler)
      if (key === undefined) continue
      const header = headerOf(handler)
      if (!own.has(key)) own.set(key, { header, origins })
      const rival = [own, ...this.#claims.values()]
        .map((claims) => claims.get(key))
        .find((claim) => claim && claim.origins !== origins)
      // Each pair is told once, from its later handler.
      if (rival && (own.get(key) === rival || own.get(key)!.header === header))
        issues.add(
          `the MSW handlers "${rival.header}" and "${header}", which differ only by origin. A request to this server's ` +
            'own address names neither, so only one of them answers it. Give each origin a path of its own.',
        )
    }
    return [...issues]
  }

  /** A file that has changed without giving handlers has none. */
  follow(changed: readonly string[]): void {
    for (const file of changed) if (!this.#justRead.delete(file)) this.#claims.delete(file)
  }
}
