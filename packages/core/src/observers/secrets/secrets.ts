import { toList } from '../../base/field-rules.ts'
import type { SecretRules } from '../../model/secret-rules.ts'
import { KnownValues } from './known-values.ts'
import { Masker, type MaskerParts, type Secret } from './masker.ts'
import { oneOf } from './names.ts'
import { standInFor } from './stand-in.ts'

export interface Masked<Result> {
  result: Result
  found: Secret[]
  /** The names from `redact` that were met. */
  redacted: string[]
}

/** Keeps secrets out of all that is written: recordings, ejected and saved mocks, HAR files and builds. */
export class Secrets {
  readonly #parts: MaskerParts

  /** `onLearned` hears of each secret once. */
  constructor({ redact, digest }: SecretRules, onLearned: (value: string) => void = () => {}) {
    const names = toList(redact)
    const known = new KnownValues<Secret>()
    this.#parts = {
      isNamed: oneOf(names.filter((name) => !name.startsWith('!'))),
      isExempt: oneOf(names.flatMap((name) => (name.startsWith('!') ? name.slice(1) : []))),
      known,
      standInFor: (value) => known.get(value)?.standIn ?? standInFor(value, digest),
      onLearned,
    }
  }

  /** Remembers the secrets that `read` meets, so that they are replaced in whatever is masked later. */
  learn(read: (masker: Masker) => unknown): void {
    read(new Masker(this.#parts))
  }

  /** `write` may run twice, since a secret may occur before the place that gives it away. */
  mask<Result>(write: (masker: Masker) => Result, keep?: readonly string[]): Masked<Result> {
    const masker = new Masker(this.#parts, keep)
    let result = write(masker)
    if (masker.hasMetSecret) {
      masker.found.clear()
      result = write(masker)
    }
    return { result, found: [...masker.found.values()], redacted: [...masker.redacted] }
  }
}
