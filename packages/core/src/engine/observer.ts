import type { OperationInfo } from '../model/api-types.ts'
import type { HttpRequest, HttpResponse } from '../model/http.ts'
import type { MockHttpItem } from '../model/mock.ts'
import type { CallStatus } from '../model/protocol.ts'
import type { Candidates } from './match/mock-table.ts'
import type { Miss } from './match/screen.ts'
import type { HttpMock, WebSocketMock } from './mock/normalize.ts'
import type { State } from './state.ts'
import type { RequestPath } from './url/request-path.ts'

/** One request with its response, as observers see it. */
export interface Exchange {
  readonly request: HttpRequest
  readonly response: HttpResponse
  /** When it came, in milliseconds since 1970. */
  readonly time: number
  readonly target: RequestPath
  readonly state: State
  /** Why no mock is even tried. */
  readonly bypass: 'scope' | 'skip' | undefined
  readonly candidates: Candidates<HttpMock>
  /** The mock that answers, or else the last that was tried. */
  readonly mock: HttpMock | undefined
  readonly isAnswered: boolean
  readonly isPassedOn: boolean
  /** How an RPC has ended. */
  readonly callStatus: CallStatus | undefined
  readonly operation: OperationInfo | undefined
  /** Answers with a 500, unless it is too late for that. */
  abandon(error: unknown): void
}

/** A WebSocket that a mock has accepted. */
export interface Connection extends Pick<Exchange, 'request' | 'target' | 'state'> {
  readonly mock: WebSocketMock
  /** Follows the socket until it closes. A binary message comes as its size. */
  watch?(onMessage: (from: 'client' | 'mock', message: string | number) => void, onClose: () => void): void
}

/** A client of a `ServerMock`, from its first request to its last. */
export interface Session extends Omit<Connection, 'watch'> {
  readonly protocol: string
  watch(
    onMessage: (from: 'client' | 'mock', message: string | number, event?: string) => void,
    onClose: () => void,
  ): void
}

/** A WebSocket handshake that is left to the host, or that a mock refuses. */
export interface Handshake extends Pick<Exchange, 'request' | 'state' | 'bypass'> {
  /** The mock that refuses it. */
  readonly mock?: WebSocketMock
  readonly misses?: readonly [WebSocketMock, Miss][]
  /** `onClose` may be called more than once. */
  watch(onStatus: (status: number) => void, onClose: () => void): void
}

/** Whatever watches or follows exchanges. The request path tells it of each step, and knows no more of it. */
export interface Observer {
  arrived?(exchange: Exchange): void
  /** `exchange.operation` has been set. */
  named?(exchange: Exchange): void
  missed?(exchange: Exchange, mock: HttpMock, miss: Miss): void
  /** `answer` is what `exchange.mock` says this time. */
  chosen?(exchange: Exchange, answer: MockHttpItem): void
  /** The body is known, and none of it is sent yet. */
  sending?(exchange: Exchange): void
  /** The response has outlived the tick that it came in. With `isRunning`, so has the mock's code. */
  lingers?(exchange: Exchange, isRunning: boolean): void
  /** The mock's middleware has sent nothing for this long. `wasRead` if earlier middleware had the body. */
  stalled?(exchange: Exchange, seconds: number, wasRead: boolean): void
  failed?(exchange: Exchange, error: unknown): void
  /** The request is on its way to the host. An observer either calls `next`, or answers it. */
  follow?(exchange: Exchange, next: () => void): void
  /** A message of an RPC, in its JSON form. */
  carried?(exchange: Exchange, from: 'client' | 'mock', message: unknown): void
  concluded?(exchange: Exchange, status: CallStatus): void
  connected?(connection: Connection): void
  sessionOpened?(session: Session): void
  unconnected?(handshake: Handshake): void
}

const EVENTS = [
  'arrived',
  'named',
  'missed',
  'chosen',
  'sending',
  'lingers',
  'stalled',
  'failed',
  'carried',
  'concluded',
  'connected',
  'sessionOpened',
  'unconnected',
] as const

type Listener = (first: unknown, second?: unknown, third?: unknown) => void

function combine(observers: readonly Observer[]): Required<Observer> {
  const events = EVENTS.map((event) => {
    const listeners = observers.flatMap(
      (observer) => (observer[event]?.bind(observer) ?? []) as Listener | [],
    )
    const tellAll: Listener = (first, second, third) => {
      for (const listener of listeners) listener(first, second, third)
    }
    return [event, listeners.length === 1 ? listeners[0] : tellAll]
  })
  const followers = observers.filter((observer) => 'follow' in observer)
  const follow = (exchange: Exchange, next: () => void, index = 0): void =>
    index === followers.length
      ? next()
      : followers[index]!.follow!(exchange, () => follow(exchange, next, index + 1))
  return { ...Object.fromEntries(events), follow } as Required<Observer>
}

/** Several observers as one, in the order in which they are added. A step that none watches costs an empty call. */
export function createObservers(): Required<Observer> & { add(observer: Observer): void } {
  const observers: Observer[] = []
  const all = {
    ...combine(observers),
    add(observer: Observer): void {
      observers.push(observer)
      Object.assign(all, combine(observers))
    },
  }
  return all
}
