import { joinBytes, toBytes, toText } from '../../../base/bytes.ts'
import type { Logger } from '../../../base/logger.ts'
import type { Problems } from '../../../base/problems.ts'
import { messageOf } from '../../../base/show-value.ts'
import type { Candidates } from '../../../engine/match/mock-table.ts'
import { overrideOf } from '../../../engine/mock/mock-key.ts'
import type { Mock } from '../../../engine/mock/normalize.ts'
import type { Exchange, Observer } from '../../../engine/observer.ts'
import type { HttpResponse } from '../../../model/http.ts'
import type { SourceLocator } from '../../../model/locator.ts'
import type { MockHttpItem } from '../../../model/mock.ts'
import type { MockRequest } from '../../../model/request.ts'
import { contractOf } from '../contract-mocks.ts'

const MAX_CHECKED_BYTES = 5 * 1024 * 1024

export function contractFor(
  candidates: Candidates,
  method: string,
  query: MockRequest['query'] = {},
): Mock | undefined {
  const found = candidates.filter(
    ({ mock, params }) =>
      contractOf(mock) &&
      mock.methods.includes(method) &&
      contractOf(mock)!.operation.takes?.(params) !== false,
  )
  const exact = found.find(({ mock }) => contractOf(mock)!.operation.takesQuery?.(query) !== false)
  return (exact ?? found[0])?.mock
}

/** Gives `onSent` the body once it has gone out unchanged, unless it is too large to check. */
function tapBody(response: HttpResponse, onSent: (body: string) => void): void {
  const chunks: Uint8Array[] = []
  let size = 0
  for (const name of response.req.httpVersionMajor < 2 ? (['write', 'end'] as const) : (['write'] as const)) {
    const send = response[name].bind(response) as (...args: unknown[]) => unknown
    Object.assign(response, {
      [name]: (chunk: unknown, ...rest: unknown[]) => {
        const isBytes = typeof chunk === 'string' || chunk instanceof Uint8Array
        if (isBytes && (size += chunk.length) <= MAX_CHECKED_BYTES)
          chunks.push(new Uint8Array(toBytes(chunk)))
        return send(chunk, ...rest)
      },
    })
  }
  response.once('finish', () => size <= MAX_CHECKED_BYTES && onSent(toText(joinBytes(chunks))))
}

function isWholeOwnAnswer(response: HttpResponse): boolean {
  return (
    // With no name it was handed on; `nosniff` on an error marks it as our own.
    response.hasHeader('X-Mock-Name') &&
    !(response.statusCode >= 400 && response.hasHeader('X-Content-Type-Options')) &&
    !(response.req.headers.range && response.hasHeader('Content-Range')) &&
    !response.hasHeader('Content-Encoding')
  )
}

type Sent = [status: number, contentType: string, body: string]

/** A message that stands, and the answer that led to it. */
interface Drift {
  message: string
  kinds: string[]
  method: string
  status: number
  url: string | undefined
}

/** Checks the responses of hand-written mocks against their operations. */
export class DriftCheck implements Observer {
  readonly #locator: SourceLocator
  readonly #problems: Problems
  readonly #logger: Logger
  /** What each mock sent last, so that the same response is not checked again until the document changes. */
  readonly #lastChecked = new WeakMap<Mock, { contract: Mock; sent: string }>()
  readonly #reported = new WeakMap<Mock, Set<Drift>>()
  readonly #logged = new WeakMap<Mock, Set<string>>()

  constructor(locator: SourceLocator, problems: Problems, logger: Logger) {
    this.#locator = locator
    this.#problems = problems
    this.#logger = logger
  }

  chosen(exchange: Exchange, answer: MockHttpItem): void {
    const { response, candidates, state } = exchange
    const mock = exchange.mock!
    const { method = 'GET' } = exchange.request
    // A forced or simulated failure is meant to be wrong.
    if (contractOf(mock) || method === 'HEAD' || answer.error || overrideOf(mock, state)) return
    const contract = contractFor(candidates, method, (exchange.request as MockRequest).query)
    if (!contract || !contractOf(contract)!.validateResponses) return
    tapBody(response, (body) => {
      const sent: Sent = [response.statusCode, String(response.getHeader('Content-Type') ?? ''), body]
      const last = this.#lastChecked.get(mock)
      if (!isWholeOwnAnswer(response) || (last?.contract === contract && last.sent === sent.join(' '))) return
      this.#lastChecked.set(mock, { contract, sent: sent.join(' ') })
      this.report('warn', mock, contract, sent, exchange.request.url).catch((error: unknown) =>
        this.#logger.write(
          'warn',
          `${mock.file} could not be checked against the contract: ${messageOf(error)}`,
        ),
      )
    })
  }

  async report(level: 'warn' | 'error', mock: Mock, contract: Mock, sent: Sent, url?: string): Promise<void> {
    const { operation } = contractOf(contract)!
    const known = this.#reported.get(mock) ?? new Set()
    this.#reported.set(mock, known)
    const { method } = operation
    const [status] = sent
    // The same fault in another row, or with another value, is not news.
    const faults = new Map<string, string>()
    for (const fault of await operation.check(...sent)) {
      const kind = fault.replace(/\[\d+\]|, but is .*/g, '')
      if (!faults.has(kind)) faults.set(kind, fault)
    }
    const standing = new Set<string>()
    for (const drift of known) {
      if (drift.method !== method) continue
      // A right 404 for one id says nothing of the wrong 200 for another.
      const isSameCase = drift.status === status || (url !== undefined && drift.url === url)
      if (isSameCase && !drift.kinds.every((kind) => faults.has(kind))) {
        known.delete(drift)
        this.#problems.withdraw(mock.file, drift.message)
      } else for (const kind of drift.kinds) standing.add(kind)
    }
    const kinds = [...faults.keys()].filter((kind) => !standing.has(kind))
    if (kinds.length === 0) return
    const subject = `${this.#locator.placeOf(mock)} breaks the contract of ${operation.method} ${operation.path} in ${contract.file}`
    const message = `${subject}: ${kinds.map((kind) => faults.get(kind)).join('; ')}.`
    known.add({ message, kinds, method, status, url })
    // A mock that is wrong only for some ids would fill the log as its warning comes and goes.
    const logged = this.#logged.get(mock) ?? new Set()
    const isNews =
      kinds.filter((kind) => !logged.has(`${method} ${kind}`) && logged.add(`${method} ${kind}`)).length > 0
    this.#logged.set(mock, logged)
    if (isNews) this.#problems.report(mock.file, level, message)
    else this.#problems.restore({ file: mock.file, level, message })
  }
}
