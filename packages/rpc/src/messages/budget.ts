import type { DescMessage } from '@bufbuild/protobuf'
import { Code, ConnectError } from '@connectrpc/connect'

/** What an object costs, where a number costs 1. */
export const OBJECT = 8
/** A text, an enum's name or a 64-bit number. */
export const TEXT = 3

const LEAST_VALUES = 4_000_000
const BYTES_PER_VALUE = 3

/** Two bytes on the wire can be a row with a hundred defaults, so a message's size does not bound its memory. */
export class Budget {
  readonly #most: number
  #spent = 0

  /** `limit` is the largest message, in bytes. */
  constructor(limit: number) {
    this.#most = Math.max(LEAST_VALUES, Math.floor(limit / BYTES_PER_VALUE))
  }

  spend(values: number): void {
    if ((this.#spent += values) <= this.#most) return
    throw new ConnectError(
      `The message would unpack to over ${this.#most.toLocaleString('en')} values. Send fewer rows at once, or raise bodyParserOptions.limit to over ${(this.#most * BYTES_PER_VALUE).toLocaleString('en')} bytes.`,
      Code.ResourceExhausted,
    )
  }
}

/** Each field has a value, sent or not, and under both of its names. */
export function costOfFields({ fields }: DescMessage): number {
  let cost = 0
  for (const { name, jsonName, fieldKind } of fields)
    cost += (name === jsonName ? 1 : 2) + (fieldKind === 'list' || fieldKind === 'map' ? TEXT : 0)
  return cost
}

export const tooDeep = (levels: number): ConnectError =>
  new ConnectError(`The message is nested over ${levels} levels deep.`, Code.ResourceExhausted)
