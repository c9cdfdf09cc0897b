import type { Scope } from '../../engine/match/scope.ts'
import type { Miss } from '../../engine/match/screen.ts'
import type { HttpMock, Mock } from '../../engine/mock/normalize.ts'
import type { Connection, Exchange, Handshake, Observer } from '../../engine/observer.ts'
import { isAppTraffic, isHostUrl } from '../../engine/request/app-traffic.ts'
import type { Slot, State } from '../../engine/state.ts'
import type { Topic } from '../../model/api-types.ts'
import type { CallStatus } from '../../model/protocol.ts'
import { HITS } from './hits.ts'
import { Journal, Visit } from './journal.ts'
import { MessageLog } from './message-log.ts'
import { Misses } from './misses.ts'
import type { MockNote } from './mock-note.ts'

/** A state's latest requests. */
export const JOURNAL: Slot<Journal> = () => new Journal()

const SIDES = { client: 'client', mock: 'server' } as const
const VISIT = Symbol('visit')
type Noted = Exchange & { [VISIT]?: Visit }

/** Writes each call into the journal, and counts hits. */
export class JournalKeeper implements Observer {
  readonly #scope: Scope
  readonly #onChange: (topic: Topic) => void
  readonly #idOf: (mock: Mock) => string
  // They go on from one state to the next, so that an open page never takes a new request for an old one.
  #lastId = 0

  constructor(scope: Scope, onChange: (topic: Topic) => void, idOf: (mock: Mock) => string) {
    this.#idOf = idOf
    this.#scope = scope
    this.#onChange = onChange
  }

  arrived(exchange: Noted): void {
    const { request, bypass } = exchange
    // Inside the paths that the user named, even an image is a call.
    const isNamed =
      bypass !== 'scope' &&
      !this.#scope.isEverything &&
      (!exchange.candidates[0]?.mock.traits.bringsItsPath || this.#scope.includes(request))
    if (isNamed || !isAppTraffic(request)) this.#visitOf(exchange).bypass = bypass
  }

  named(exchange: Noted): void {
    this.#visitOf(exchange).operation = exchange.operation
  }

  missed(exchange: Noted, mock: HttpMock, miss: Miss): void {
    if (exchange[VISIT]) this.#addMiss(exchange[VISIT], exchange, mock, miss)
  }

  chosen(exchange: Noted): void {
    exchange.state.of(HITS).add(exchange.mock!)
    // What looked like one of the app's assets is worth listing once a mock answers it.
    this.#visitOf(exchange).answeredBy(this.#noteOf(exchange.mock!, exchange.state))
  }

  failed(exchange: Noted): void {
    if (exchange.mock) exchange[VISIT]?.answeredBy(this.#noteOf(exchange.mock, exchange.state))
  }

  carried(exchange: Noted, from: 'client' | 'mock', message: unknown): void {
    const visit = this.#visitOf(exchange)
    ;(visit.messages ??= new MessageLog('call')).add(SIDES[from], JSON.stringify(message))
    this.#onChange('requests')
    this.#onChange('messages')
  }

  concluded(exchange: Noted, status: CallStatus): void {
    const visit = this.#visitOf(exchange)
    visit.callStatus = status
    visit.messages ??= new MessageLog('call')
    if (exchange.mock) visit.answeredBy(this.#noteOf(exchange.mock, exchange.state))
  }

  follow(exchange: Noted, next: () => void): void {
    const { [VISIT]: visit, mock, isAnswered } = exchange
    if (visit && isAnswered && !mock!.definition.patch) {
      visit.answerer = undefined
      this.#addMiss(visit, exchange, mock!, 'next')
    }
    next()
  }

  connected(connection: Connection): void {
    connection.state.of(HITS).add(connection.mock)
    const visit = this.#open(connection, Date.now())
    visit.answeredBy(this.#noteOf(connection.mock, connection.state))
    const log = (visit.messages = new MessageLog('websocket'))
    visit.isSocketOpen = connection.watch !== undefined
    connection.watch?.(
      (from, message) => {
        if (typeof message === 'string') log.add(SIDES[from], message)
        else log.add(SIDES[from], '', { size: message, isBinary: true })
        this.#onChange('messages')
      },
      () => {
        visit.isSocketOpen = false
        this.#onChange('requests')
      },
    )
    visit.finish(101)
  }

  unconnected(handshake: Handshake): void {
    const { request, mock, misses = [], bypass } = handshake
    if (!mock && misses.length === 0 && isHostUrl(request.url ?? '/')) return
    const visit = this.#open(handshake, Date.now())
    visit.bypass = bypass
    visit.messages = new MessageLog('websocket')
    visit.isSocketOpen = true
    if (mock) visit.answeredBy(this.#noteOf(mock, handshake.state))
    for (const [missed, miss] of misses) this.#addMiss(visit, handshake, missed, miss)
    handshake.watch(
      (status) => {
        visit.isSocketOpen &&= status === 101
        visit.finish(status)
      },
      () => {
        visit.isSocketOpen = false
        if (visit.duration === null) visit.finish()
        else this.#onChange('requests')
      },
    )
  }

  #noteOf(mock: Mock, state: State): MockNote {
    return state.of(JOURNAL).notes.take(mock, this.#idOf(mock))
  }

  #addMiss(visit: Visit, { request, state }: Exchange | Handshake, mock: Mock, miss: Miss): void {
    ;(visit.misses ??= new Misses(request, state.scenes, (missed) => this.#noteOf(missed, state))).add(
      mock,
      miss,
    )
  }

  #visitOf(exchange: Noted): Visit {
    return (exchange[VISIT] ??= this.#open(exchange, exchange.time).follow(
      exchange.request,
      exchange.response,
    ))
  }

  #open({ request, state }: Pick<Exchange, 'request' | 'state'>, time: number): Visit {
    const visit = new Visit(++this.#lastId, time, request, this.#onChange)
    state.of(JOURNAL).add(visit)
    this.#onChange('requests')
    return visit
  }
}
