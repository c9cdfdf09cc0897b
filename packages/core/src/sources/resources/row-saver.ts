import { letIdle } from '../../base/idle-timer.ts'
import { messageOf } from '../../base/show-value.ts'
import type { Exchange, Observer } from '../../engine/observer.ts'
import { beforeHead } from '../../engine/response/head-hooks.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { Row } from './row-fields.ts'
import type { Table } from './table.ts'

/** For a change that no response follows, made through a list that was read earlier. */
const SAVE_EVERY_MS = 1000

const runsCode = (answer: MockHttpItem): boolean =>
  Object.values(answer).some((field) => typeof field === 'function')

/**
 * Saves what mocks change through `.rows`. Plain lists and rows do not tell of a change, so those that
 * were ever lent are compared with their files whenever a mock's code may have run.
 */
export class RowSaver implements Observer {
  /** Whether any resource has a file. Until then, requests cost nothing. */
  isInUse = false
  readonly #report: (message: string) => void
  /** Those that have a file. */
  readonly #lent = new Set<Table>()
  readonly #lentThisTick = new Set<Table>()
  readonly #exempt = new WeakSet<object>()
  /** The last change that could not be saved, and which that was when each exchange began. */
  #loss: unknown
  readonly #lossBefore = new WeakMap<Exchange, unknown>()
  #timer: ReturnType<typeof setInterval> | undefined

  constructor(report: (message: string) => void) {
    this.#report = report
  }

  /** Other processes wait until the code that asked has had its tick, so what it reads and changes is one step. */
  lend(table: Table): Row[] {
    if (this.#lentThisTick.has(table)) return table.lend()
    const release = table.file?.lockSync()
    this.#lentThisTick.add(table)
    void Promise.resolve().then(() => {
      this.#lentThisTick.delete(table)
      this.#saveQuietly([table])
      release?.()
    })
    table.noteIds()
    if (table.file) {
      this.#lent.add(table)
      this.#timer ??= letIdle(setInterval(() => this.#saveQuietly(this.#lent), SAVE_EVERY_MS))
    }
    return table.lend()
  }

  /** Marks a mock's `body` as one that runs no code of the user's. */
  exempt(body: object): void {
    this.#exempt.add(body)
  }

  noteLoss(error: unknown): void {
    this.#loss = error
    this.#report(messageOf(error))
  }

  chosen(exchange: Exchange, answer: MockHttpItem): void {
    if (!this.isInUse || !runsCode(answer) || this.#exempt.has(answer.body as object)) return
    for (const table of this.#lent) table.refresh()
    this.#lossBefore.set(exchange, this.#loss)
    if (answer.response) beforeHead(exchange.response, () => this.sending(exchange))
  }

  /** A change that was lost meanwhile may be this mock's, so it must not answer as if all were well. */
  sending(exchange: Exchange): void {
    if (!this.isInUse) return
    const hasRunCode = this.#lossBefore.has(exchange)
    const before = hasRunCode ? this.#lossBefore.get(exchange) : this.#loss
    this.#lossBefore.delete(exchange)
    this.#saveQuietly(hasRunCode ? this.#lent : this.#lentThisTick)
    if (this.#loss !== before) throw this.#loss
  }

  close(): void {
    clearInterval(this.#timer)
    this.#saveQuietly(this.#lent)
  }

  #saveQuietly(tables: Iterable<Table>): void {
    for (const table of tables) {
      try {
        table.save()
      } catch (error) {
        this.noteLoss(error)
      }
    }
  }
}
