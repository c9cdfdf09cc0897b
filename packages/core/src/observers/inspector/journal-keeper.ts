import { toBytes, toText } from '../../base/bytes.ts'
import type { Scope } from '../../engine/match/scope.ts'
import type { Miss } from '../../engine/match/screen.ts'
import type { HttpMock, Mock } from '../../engine/mock/normalize.ts'
import type { Connection, Exchange, Handshake, Observer, Session } from '../../engine/observer.ts'
import { isAppTraffic, isHostUrl } from '../../engine/request/app-traffic.ts'
import { isInSession } from '../../engine/request/in-session.ts'
import type { Slot, State } from '../../engine/state.ts'
import type { Topic } from '../../model/api-types.ts'
import type { CallStatus } from '../../model/protocol.ts'
import { HITS } from './hits.ts'
import { Journal, JournalEntry } from './journal.ts'
import { MessageLog } from './message-log.ts'
import { Misses } from './misses.ts'
import type { MockNote } from './mock-note.ts'

/** A state's latest requests. */
export const JOURNAL: Slot<Journal> = () => new Journal()

const SIDES = { client: 'client', mock: 'server' } as const
/** An event's name is kept as a copy of its start, since a slice would keep the whole message alive. */
const MAX_NAME = 200
const ENTRY = Symbol('entry')
type Noted = Exchange & { [ENTRY]?: JournalEntry }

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
    if (isInSession(request)) return
    // Inside the paths that the user named, even an image is a call.
    const isNamed =
      bypass !== 'scope' &&
      !this.#scope.isEverything &&
      (!exchange.candidates[0]?.mock.traits.bringsItsPath || this.#scope.includes(request))
    if (isNamed || !isAppTraffic(request)) this.#entryOf(exchange).bypass = bypass
  }

  named(exchange: Noted): void {
    this.#entryOf(exchange).operation = exchange.operation
  }

  missed(exchange: Noted, mock: HttpMock, miss: Miss): void {
    if (exchange[ENTRY]) this.#addMiss(exchange[ENTRY], exchange, mock, miss)
  }

  chosen(exchange: Noted): void {
    if (isInSession(exchange.request)) return
    exchange.state.of(HITS).add(exchange.mock!)
    // What looked like one of the app's assets is worth listing once a mock answers it.
    this.#entryOf(exchange).answeredBy(this.#noteOf(exchange.mock!, exchange.state))
  }

  failed(exchange: Noted): void {
    if (exchange.mock) exchange[ENTRY]?.answeredBy(this.#noteOf(exchange.mock, exchange.state))
  }

  carried(exchange: Noted, from: 'client' | 'mock', message: unknown): void {
    const entry = this.#entryOf(exchange)
    ;(entry.messages ??= new MessageLog('call')).add(SIDES[from], JSON.stringify(message))
    this.#onChange('requests')
    this.#onChange('messages')
  }

  concluded(exchange: Noted, status: CallStatus): void {
    const entry = this.#entryOf(exchange)
    entry.callStatus = status
    entry.messages ??= new MessageLog('call')
    if (exchange.mock) entry.answeredBy(this.#noteOf(exchange.mock, exchange.state))
  }

  follow(exchange: Noted, next: () => void): void {
    const { [ENTRY]: entry, mock, isAnswered } = exchange
    if (entry && isAnswered && !mock!.definition.patch) {
      entry.answerer = undefined
      this.#addMiss(entry, exchange, mock!, 'next')
    }
    next()
  }

  connected(connection: Connection): void {
    this.#watch(connection).finish(101)
  }

  sessionOpened(session: Session): void {
    const entry = this.#watch(session)
    entry.operation = { name: session.protocol, errors: 0 }
    // It is listed as a socket even while it polls. Its first poll has an entry of its own.
    entry.finish(101)
  }

  #watch(connection: Connection | Session): JournalEntry {
    connection.state.of(HITS).add(connection.mock)
    const entry = this.#open(connection, Date.now())
    entry.answeredBy(this.#noteOf(connection.mock, connection.state))
    const log = (entry.messages = new MessageLog('websocket'))
    entry.isSocketOpen = connection.watch !== undefined
    connection.watch?.(
      (from, message, event?: string) => {
        const name = event === undefined ? undefined : { event: toText(toBytes(event.slice(0, MAX_NAME))) }
        if (typeof message === 'string') log.add(SIDES[from], message, name)
        else log.add(SIDES[from], '', { ...name, size: message, isBinary: true })
        this.#onChange('messages')
      },
      () => {
        entry.isSocketOpen = false
        this.#onChange('requests')
      },
    )
    return entry
  }

  unconnected(handshake: Handshake): void {
    const { request, mock, misses = [], bypass } = handshake
    if (!mock && misses.length === 0 && isHostUrl(request.url ?? '/')) return
    const entry = this.#open(handshake, Date.now())
    entry.bypass = bypass
    entry.messages = new MessageLog('websocket')
    entry.isSocketOpen = true
    if (mock) entry.answeredBy(this.#noteOf(mock, handshake.state))
    for (const [missed, miss] of misses) this.#addMiss(entry, handshake, missed, miss)
    handshake.watch(
      (status) => {
        entry.isSocketOpen &&= status === 101
        entry.finish(status)
      },
      () => {
        entry.isSocketOpen = false
        if (entry.duration === null) entry.finish()
        else this.#onChange('requests')
      },
    )
  }

  #noteOf(mock: Mock, state: State): MockNote {
    return state.of(JOURNAL).notes.take(mock, this.#idOf(mock))
  }

  #addMiss(entry: JournalEntry, { request, state }: Exchange | Handshake, mock: Mock, miss: Miss): void {
    ;(entry.misses ??= new Misses(request, state.scenes, (missed) => this.#noteOf(missed, state))).add(
      mock,
      miss,
    )
  }

  #entryOf(exchange: Noted): JournalEntry {
    return (exchange[ENTRY] ??= this.#open(exchange, exchange.time).follow(
      exchange.request,
      exchange.response,
    ))
  }

  #open({ request, state }: Pick<Exchange, 'request' | 'state'>, time: number): JournalEntry {
    const entry = new JournalEntry(++this.#lastId, time, request, this.#onChange)
    state.of(JOURNAL).add(entry)
    this.#onChange('requests')
    return entry
  }
}
