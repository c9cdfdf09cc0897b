import { originIn } from '../../engine/url/origin-pattern.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'

export function joinPaths(prefix: string, path: string): string {
  if (prefix === '') return path
  return prefix.replace(/\/$/, '') + (/^(?:\/|\{\/|\?|$)/.test(path) ? path : `/${path}`)
}

/** A copy, since the module that wrote the definition may be read again without running again. */
export function withBaseUrl(baseUrl: string, definition: object): object {
  const { url, [TRAITS]: traits } = definition as WithTraits<{ url?: unknown }>
  if (typeof url !== 'string' || traits?.hasWholeUrl) return definition
  const origin = originIn(url)
  return Object.create(Object.getPrototypeOf(definition) as object | null, {
    ...Object.getOwnPropertyDescriptors(definition),
    url: { value: joinPaths(baseUrl, withoutOrigin(url)), enumerable: true },
    ...(origin && { [TRAITS]: { value: { ...traits, origin }, enumerable: true } }),
  }) as object
}
