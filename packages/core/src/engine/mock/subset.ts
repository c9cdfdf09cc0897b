import { exactAt } from '../../base/json/digits.ts'
import { isCredentialHeader, showValue } from '../../base/show-value.ts'
import { fieldNamed } from './field-names.ts'

export interface Mismatch {
  /** Such as `query.page`. */
  path: string
  actual: unknown
  wanted: unknown
}

/** `asText` is for values that came as text: there `1` matches `"1"`, and one value matches a list of one. */
export type SubsetCheck = (actual: unknown, asText: boolean) => Mismatch | undefined

function single(actual: unknown, asText: boolean): unknown {
  return asText && Array.isArray(actual) && actual.length === 1 ? actual[0] : actual
}

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}

function compileObject(wanted: object, path: string): SubsetCheck {
  const fields = Object.entries(wanted).map(([key, value]) => ({
    key,
    isLong: typeof value === 'bigint',
    check: compileSubset(value, `${path}.${key}`),
  }))
  return (value, asText) => {
    const actual = single(value, asText)
    if (typeof actual !== 'object' || actual === null) return { path, actual, wanted }
    for (const { key, isLong, check } of fields) {
      const own = Object.hasOwn(actual, key) ? (actual as Record<string, unknown>)[key] : undefined
      const field = own === undefined && asText ? fieldNamed(actual, key) : own
      const mismatch = check(isLong && typeof own === 'number' ? exactAt(actual, key) : field, asText)
      if (mismatch) return mismatch
    }
    return undefined
  }
}

function compileTest(wanted: unknown, path: string): (actual: unknown, asText: boolean) => unknown {
  if (typeof wanted === 'function') return (actual) => wanted(actual)
  if (wanted instanceof RegExp) {
    return (value, asText) => {
      const actual = single(value, asText)
      // `search` ignores the position that a global RegExp keeps between calls.
      return isScalar(actual) && String(actual).search(wanted) !== -1
    }
  }
  if (Array.isArray(wanted)) {
    const checks = wanted.map((item) => compileSubset(item, path))
    return (actual, asText) => {
      const items: unknown = asText && typeof actual === 'string' ? [actual] : actual
      return Array.isArray(items) && checks.every((check) => items.some((item) => !check(item, asText)))
    }
  }
  // A JSON body holds doubles, so that is as close as a long number can be compared.
  if (typeof wanted === 'bigint')
    return (actual, asText) =>
      actual === wanted || actual === Number(wanted) || (asText && single(actual, true) === String(wanted))
  const text = isScalar(wanted) ? String(wanted) : wanted
  return (actual, asText) => actual === wanted || (asText && single(actual, true) === text)
}

/** Builds the check that a value holds `wanted` as a deep subset. */
export function compileSubset(wanted: unknown, path: string): SubsetCheck {
  if (
    typeof wanted === 'object' &&
    wanted !== null &&
    !Array.isArray(wanted) &&
    !(wanted instanceof RegExp)
  ) {
    return compileObject(wanted, path)
  }
  const test = compileTest(wanted, path)
  return (actual, asText) => (test(actual, asText) ? undefined : { path, actual, wanted })
}

export function describeMismatch({ path, actual, wanted }: Mismatch): string {
  if (
    actual !== undefined &&
    isCredentialHeader(path.replace(/^headers\./, '')) &&
    path.startsWith('headers.')
  ) {
    return `\`${path}\` is not the wanted value`
  }
  if (path === 'headers') return '`headers` were refused'
  const got = `\`${path}\` is ${actual === undefined ? 'missing' : `\`${showValue(actual)}\``}`
  if (typeof wanted === 'function') return `${got}, which its function refused`
  return wanted === undefined ? `${got}, wanted none` : `${got}, wanted \`${showValue(wanted)}\``
}
