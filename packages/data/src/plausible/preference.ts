/** Stands for leaving a field out. */
export const ABSENT = Symbol('absent')

/** What a field should hold, the best first. The first that its schema allows is taken. */
export type Preference = unknown[]

/** The ways to say that there is none. The truthy ones come last, since apps write `if (body.errors)`. */
export const NONE: Preference = [null, ABSENT, '', false, 0, [], {}]

/** A number, for a field that may hold it as text. */
export function count(value: number): Preference {
  return [value, String(value)]
}
