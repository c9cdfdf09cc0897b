import type { MockOverride } from '../model/api-types.ts'
import { STATE } from './request/extension.ts'
import type { SlowNetwork } from './response/slow-network.ts'

/** One part of a state, named by the function that makes its first value. */
export type Slot<Value> = () => Value

/** By mock. `follow` takes the mocks that an edit has given each file. */
interface Overrides {
  get(mock: object): MockOverride | undefined
  set(mock: object, override: MockOverride | undefined): void
  follow(changes: ReadonlyMap<string, readonly object[]>): void
}

/** All that requests and the control API change. Mocks never do: whatever they remember lies here. */
export class State {
  scenes: readonly string[]
  /** Nothing until the control API sets one. */
  overrides: Overrides | undefined
  network: SlowNetwork | undefined
  // Weak, so that the parts of a mock that an edit has replaced go with it.
  readonly #parts = new WeakMap<Slot<unknown>, unknown>()

  constructor(scenes: readonly string[]) {
    this.scenes = scenes
  }

  /** A part is made on first use, so a new state costs the same however many mocks there are. */
  of<Value extends object>(slot: Slot<Value>): Value {
    return (this.#parts.get(slot) as Value | undefined) ?? this.set(slot, slot())
  }

  /** The part, if anything has used it. */
  peek<Value extends object>(slot: Slot<Value>): Value | undefined {
    return this.#parts.get(slot) as Value | undefined
  }

  set<Value extends object>(slot: Slot<Value>, value: Value): Value {
    this.#parts.set(slot, value)
    return value
  }

  /** Starts one part again. */
  forget(slot: Slot<unknown>): void {
    this.#parts.delete(slot)
  }
}

/** The state of a request that has reached a mock, for a source whose mocks all sandboxes share. */
export function stateOf(request: object): State {
  return (request as { [STATE]: State })[STATE]
}

/** For code that outlives a reset, such as a mock file's. */
export class StateHolder {
  readonly #firstScenes: readonly string[]
  #current: State

  constructor(firstScenes: readonly string[] = []) {
    this.#firstScenes = firstScenes
    this.#current = new State(firstScenes)
  }

  get current(): State {
    return this.#current
  }

  reset(): void {
    this.#current = new State(this.#firstScenes)
  }
}
