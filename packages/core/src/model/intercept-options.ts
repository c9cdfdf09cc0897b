import { rule, toList } from '../base/field-rules.ts'

function isOrigin(value: unknown): boolean {
  if (typeof value !== 'string' || !/^https?:\/\/[^/?#@\s]+\/?$/i.test(value)) return false
  return URL.canParse(value.replace(/:\*\/?$/, '').replaceAll('*', 'x'))
}

export const ORIGINS_WANTED = 'an origin with no path, such as "https://api.example.test", or a list of these'

export const INTERCEPT_RULE = rule(ORIGINS_WANTED, (value) => toList(value).every(isOrigin))
