import { Validator } from '../../schema/validator.ts'
import type { View } from '../model/view.ts'

export function fits(value: unknown, { shape, resolve }: View): boolean {
  return new Validator(resolve).fitsAll(value, shape.schemas)
}

/** A value as a schema would have it: `"7"` as 7, or a time as its date. Nothing if no reading fits. */
export function asType(value: unknown, view: View | undefined): unknown {
  if (!view || value === undefined || fits(value, view)) return value
  if (typeof value === 'object') return undefined
  const text = String(value as string)
  const readings: unknown[] = [
    text,
    [value],
    text.slice(0, 10),
    `${text}T00:00:00Z`,
    `${text}Z`,
    `${text}:00Z`,
  ]
  if (/^-?\d+(?:\.\d+)?$/.test(text)) readings.unshift(Number(text))
  if (/^(?:true|false|on|1|0)$/i.test(text)) readings.push(/^(?:true|on|1)$/i.test(text))
  const isTime = /^\d{4}-\d\d-\d\d/.test(text)
  return readings.find((each) => (isTime || typeof each !== 'string' || each === text) && fits(each, view))
}

/** This moment, in the form that a field takes. */
export function now(view: View | undefined): unknown {
  const time = new Date()
  if (view?.type !== 'integer' && view?.type !== 'number') return asType(time.toISOString(), view)
  const isInMilliseconds = Number(view.main.examples[0]) > 1e11
  return isInMilliseconds ? time.getTime() : Math.floor(time.getTime() / 1000)
}
