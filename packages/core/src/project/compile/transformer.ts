// Not the globals, which a test's fake timers replace.
import { clearInterval, setInterval } from 'node:timers'
import type * as Esbuild from 'esbuild'
import { digestOf, type CompileCache } from './compile-cache.ts'
import { esbuildVersion, loadOwnEsbuild } from './own-esbuild.ts'

/** esbuild's memory grows with the files that it is given at once. */
const MAX_IN_FLIGHT = 48
const AWAKE_MS = 60_000

type Output = Pick<Esbuild.TransformResult, 'code' | 'map'>
/** What is wrong with a file is as sure to come again as its code. */
export type Outcome = Output | Pick<Esbuild.TransformFailure, 'errors'>

export function errorsOf(failure: unknown): Esbuild.Message[] {
  return (failure as Partial<Esbuild.TransformFailure>).errors ?? []
}

function outputOf(outcome: Outcome): Output {
  if ('errors' in outcome) throw Object.assign(new Error(outcome.errors[0]!.text), outcome)
  return outcome
}

/** Throws on a failure that is not the file's own. */
function outcomeOf(failure: unknown): Outcome {
  const errors = errorsOf(failure)
  if (errors.length === 0) throw failure
  return { errors }
}

/** esbuild's `transform`, which reads no file. It starts a process only for what the cache does not know. */
export class Transformer {
  readonly #cache: CompileCache<Outcome> | undefined
  readonly #queue: (() => void)[] = []
  #inFlight = 0
  #esbuild: typeof Esbuild | undefined

  constructor(cache?: CompileCache<Outcome>) {
    this.#cache = cache
  }

  async transform(source: string, options: Esbuild.TransformOptions): Promise<Output> {
    const key = this.#keyOf(source, options)
    return outputOf(this.#cache?.get(key) ?? this.#keep(key, await this.#inTurn(source, options)))
  }

  transformSync(source: string, options: Esbuild.TransformOptions): Output {
    const key = this.#keyOf(source, options)
    return outputOf(this.#cache?.get(key) ?? this.#keep(key, this.#runSync(source, options)))
  }

  /** Ends esbuild's process, unless it is busy. The next file starts another. */
  async rest(): Promise<void> {
    if (this.#inFlight === 0) await this.#esbuild?.stop()
  }

  #keyOf(source: string, options: Esbuild.TransformOptions): string {
    return this.#cache ? digestOf(`${esbuildVersion()}\n${JSON.stringify(options)}\n${source}`) : ''
  }

  #keep(key: string, given: Outcome): Outcome {
    const outcome = 'errors' in given ? given : { code: given.code, map: given.map }
    // A failure with no place in the file may be the machine's.
    if (!('errors' in outcome) || outcome.errors[0]!.location) this.#cache?.set(key, outcome)
    return outcome
  }

  #runSync(source: string, options: Esbuild.TransformOptions): Outcome {
    try {
      return (this.#esbuild ??= loadOwnEsbuild()).transformSync(source, options)
    } catch (failure) {
      return outcomeOf(failure)
    }
  }

  async #inTurn(source: string, options: Esbuild.TransformOptions): Promise<Outcome> {
    if (++this.#inFlight > MAX_IN_FLIGHT) await new Promise<void>((resolve) => this.#queue.push(resolve))
    const esbuild = (this.#esbuild ??= loadOwnEsbuild())
    // If esbuild dies, nothing of its own keeps Node running until the failure is told.
    const awake = setInterval(() => {}, AWAKE_MS)
    try {
      return await esbuild.transform(source, options).catch(outcomeOf)
    } catch {
      // esbuild does not restart a process that was killed.
      if (this.#esbuild === esbuild) this.#esbuild = loadOwnEsbuild()
      return await this.#esbuild.transform(source, options).catch(outcomeOf)
    } finally {
      clearInterval(awake)
      this.#inFlight--
      this.#queue.pop()?.()
    }
  }
}
