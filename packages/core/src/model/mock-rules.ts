import {
  aBoolean,
  aFunction,
  aLogLevel,
  anObject,
  anything,
  aString,
  either,
  isRecord,
  objectWith,
  rule,
  strings,
  toList,
  type Rule,
} from '../base/field-rules.ts'
import type { MockHttpItem, MockStep, MockWebsocketItem } from './mock.ts'

// Those that Node's parser accepts.
const METHODS = (
  'GET HEAD POST PUT PATCH DELETE OPTIONS QUERY TRACE CONNECT PURGE LINK UNLINK SOURCE SEARCH REPORT ' +
  'ACL BIND CHECKOUT COPY LOCK MERGE MKACTIVITY MKCALENDAR MKCOL MOVE PROPFIND PROPPATCH REBIND UNBIND UNLOCK ' +
  'M-SEARCH NOTIFY SUBSCRIBE UNSUBSCRIBE'
).split(' ')

function isMethod(value: unknown): boolean {
  return typeof value === 'string' && (value === '*' || METHODS.includes(value.toUpperCase()))
}

function isDuration(value: unknown): boolean {
  return typeof value === 'number' && !Number.isNaN(value)
}

export const aStatus = rule(
  'a whole number from 200 to 999',
  (value) =>
    typeof value !== 'object' &&
    Number.isInteger(Number(value)) &&
    Number(value) >= 200 &&
    Number(value) <= 999,
)

export const aDelay = rule(
  'milliseconds or [min, max]',
  (value) => isDuration(value) || (Array.isArray(value) && value.length === 2 && value.every(isDuration)),
)

export const aSeed = rule(
  'a number or a string',
  (value) => typeof value === 'number' || typeof value === 'string',
)

const SHARED_RULES = {
  // How a data file tells an editor where its schema is.
  $schema: aString,
  url: rule('a path or a RegExp', (value) => typeof value === 'string' || value instanceof RegExp),
  ws: aBoolean,
  enabled: aBoolean,
  log: aLogLevel,
  name: aString,
  scene: strings,
}

const conditions = either(anObject, aFunction)

const aTarget = rule(
  'a URL such as "http://localhost:3000"',
  (value) => typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value),
)

function isRegExpSource(source: string): boolean {
  try {
    return Boolean(new RegExp(source))
  } catch {
    return false
  }
}

export const STEP_RULES: Record<keyof MockStep, Rule> = {
  status: either(aFunction, aStatus),
  statusText: aString,
  headers: either(anObject, aFunction),
  cookies: either(anObject, aFunction),
  body: anything,
  template: anything,
  seed: aSeed,
  type: aString,
  delay: either(aDelay, aFunction),
  response: aFunction,
  error: objectWith({
    probability: rule(
      'a number from 0 to 1',
      (value) => typeof value === 'number' && value >= 0 && value <= 1,
    ),
    status: aStatus,
    statusText: aString,
    body: anything,
    fault: rule(
      '"reset", "hang" or "truncate"',
      (value) => value === 'reset' || value === 'hang' || value === 'truncate',
    ),
  }),
  patch: rule('an object or a function', (value) => typeof value === 'object' || typeof value === 'function'),
  proxy: either(aTarget, {
    ...rule('{ target, rewrite, headers }', (value) => isRecord(value) && value.target != null),
    fields: {
      target: aTarget,
      rewrite: either(
        aFunction,
        rule(
          'an object of valid RegExp sources and their replacements',
          (value) => isRecord(value) && Object.keys(value).every(isRegExpSource),
        ),
      ),
      headers: anObject,
    },
  }),
  redirect: aString,
  jsonp: either(aBoolean, aString),
  cache: aBoolean,
  throttle: rule('bytes a second, above 0', (value) => typeof value === 'number' && value > 0),
}

export const HTTP_RULES: Record<keyof MockHttpItem, Rule> = {
  ...SHARED_RULES,
  ...STEP_RULES,
  method: rule('an HTTP method such as "GET", a list of them, or "*"', (value) =>
    toList(value).every(isMethod),
  ),
  validator: either(
    objectWith({
      query: conditions,
      params: conditions,
      body: anything,
      headers: conditions,
      refererQuery: conditions,
    }),
    aFunction,
  ),
  sequence: rule(
    'a list of one or more steps, each an object',
    (value) => Array.isArray(value) && value.length > 0 && value.every(isRecord),
  ),
  loop: aBoolean,
}

export const WEBSOCKET_RULES: Record<keyof MockWebsocketItem, Rule> = { ...SHARED_RULES, setup: aFunction }
