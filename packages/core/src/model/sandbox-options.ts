import { aBoolean, either, objectWith, rule } from '../base/field-rules.ts'

export interface SandboxOptions {
  /** How many may exist at once. Default `200`. */
  max?: number
  /** How long one is kept with no request and no open connection. Default `600`. */
  idleSeconds?: number
}

export const SANDBOXES_RULE = either(
  aBoolean,
  objectWith({
    max: rule('a whole number from 1', (value) => Number.isInteger(value) && (value as number) >= 1),
    idleSeconds: rule('a number of seconds above 0', (value) => typeof value === 'number' && value > 0),
  }),
)

/** Nothing when they are off. */
export function sandboxSettings(given?: boolean | SandboxOptions): Required<SandboxOptions> | undefined {
  if (given === false) return undefined
  const { max, idleSeconds } = given === true ? {} : (given ?? {})
  return { max: max ?? 200, idleSeconds: idleSeconds ?? 600 }
}
