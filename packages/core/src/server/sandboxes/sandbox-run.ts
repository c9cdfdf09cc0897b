import { after, type Eventually } from '../../base/eventually.ts'
import { MockExchange, type EngineParts } from '../../engine/exchange.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import { OWN_MOCKS } from '../../engine/match/own-mocks.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { Exchange } from '../../engine/observer.ts'
import { StateHolder, type State } from '../../engine/state.ts'
import type { SocketRooms } from '../../node/sockets/socket-rooms.ts'
import { LazyMockSet } from '../../project/lazy-mock-set.ts'
import type { MockSet, MockSetParts } from '../../project/mock-set.ts'

export interface RunParts {
  /** The server's own run, with what it was made from. */
  mocks: MockSet
  mockParts: MockSetParts
  firstScenes: readonly string[]
  engine: EngineParts
}

/** A sandbox from its start, or from one reset, to the next. */
export class SandboxRun {
  readonly state: State
  readonly files: LazyMockSet
  readonly own: Catalog
  readonly engine: EngineParts
  /** Those that have yet to end. */
  readonly exchanges = new Set<Exchange>()

  constructor({ mocks, mockParts, firstScenes, engine }: RunParts, rooms: () => SocketRooms) {
    const states = new StateHolder(firstScenes)
    this.state = states.current
    this.own = this.state.of(OWN_MOCKS)
    this.engine = { ...engine, prepare: (found) => this.prepare(found) }
    this.files = new LazyMockSet(mocks, {
      ...mockParts,
      states,
      context: {
        ...mockParts.context,
        serveInner: (...inner) => new MockExchange(this.engine, this.state, ...inner).start(),
      },
      serveAttached: (...given) => rooms().servers.request(...given),
      // Warnings are about the files' text, so the server's own run has given them.
      log: (level, message) => level === 'error' && mockParts.log(level, message),
      publish: (changes) => {
        rooms().retire(this.own.replace(changes))
        for (const { runtime } of this.files.mocks.plugins.runs) runtime.onChange?.([...changes.keys()])
      },
    })
  }

  /** Makes this run's own instances of these mocks. Fails rather than leave one of the server's to answer. */
  prepare(mocks: readonly Mock[]): Eventually<void> {
    const names = [...new Set(mocks.map(({ file }) => file))].filter((name) => this.files.needsInstance(name))
    return after(this.files.ensure(names), () => {
      const missing = names.find((name) => !this.own.has(name) && this.engine.catalog.has(name))
      if (missing === undefined) return
      const problems = this.files.mocks.problems.list()
      const cause = problems.find(({ level }) => level === 'error') ?? problems.at(-1)
      const explanation = cause?.message.replace(/\nThe other files .*$/, '') ?? 'It exports none this time.'
      throw new Error(`${missing} gave no mock when it ran again for this sandbox. ${explanation}`)
    })
  }
}
