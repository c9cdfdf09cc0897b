import statuses from 'statuses'
import { hasOwnId } from './ids.ts'
import { ABSENT, count, NONE, type Preference } from './preference.ts'
import { keyOf } from './words.ts'

/** What a schema says of a field. */
export interface FieldHints {
  /** As JSON Schema names them, the likeliest first. */
  types: readonly string[]
  examples: readonly unknown[]
  /** The values of an enum. */
  listed: readonly unknown[] | undefined
  all(keyword: 'description'): unknown[]
}

const FLAG = /^(?:is)?(?:success(?:ful)?|succeed(?:ed)?|ok)$/
const FAILURE_FLAG = /^(?:is|has)(?:errors?|failed|failure)$|^fail(?:ed|ure)?$/
const ERROR =
  /^(?:err|error|exception|validationerror)s?(?:msg|message|text|description|detail|info|reason|type)?s?$/
const ERROR_CODE = /^(?:err(?:or)?(?:code|no|num)|ret)$/
const CODE =
  /^(?:(?:status|result|response|resp|ret|return|biz|http|httpstatus)?code|(?:http)?status|state|result)$/
const MESSAGE = /^(?:status|result|response|resp|ret|return)?(?:msg|message)$/
const PAYLOAD = /^(?:data|results?|payload|body|response|items|rows|list)$/
const GOOD = ['success', 'ok', 'succeeded', 'successful'].flatMap((word) => [
  word,
  word.toUpperCase(),
  word[0]!.toUpperCase() + word.slice(1),
])

/** A field in which an envelope may keep its outcome. */
export const OUTCOME_HOLDER = /^(?:meta|head|header|status|response(?:status|header)?|baseresp(?:onse)?)$/

/** Whether an object reports on the call, and is not a thing that has a `status` or a `code` of its own. */
export function isEnvelope(names: string[]): boolean {
  const keys = names.map(keyOf)
  const has = (test: RegExp): boolean => keys.some((key) => test.test(key))
  if (has(FLAG) || keys.join() === 'status') return true
  const hasCode = keys.some((key) => CODE.test(key) && key !== 'result')
  return !hasOwnId(names) && (has(ERROR_CODE) || (hasCode && (has(MESSAGE) || has(PAYLOAD) || has(ERROR))))
}

/** Backends use 0 or 200 for success, and only an example or a description tells which. */
function successCodes(shape: FieldHints, usual: number): Preference {
  const shown = shape.examples.filter((code) => /^(?:[A-Z]?0+|10*|20\d0*|ok|success)$/i.test(String(code)))
  const told =
    /(?<![\d非])(0|200)\W{0,3}(?:(?:is|for|on|means|if|为|表示|代表)\W?)?(?:succe|ok\b|成功|正常)/i.exec(
      shape.all('description').join(' '),
    )
  return [...shown, ...[told ? Number(told[1]) : usual, 0, 200].flatMap(count)]
}

/** Fields whose other values would have a page hide the row or show it as failed, or would contradict each other. */
export function usualPreference(name: string, siblings: string[]): Preference | undefined {
  if (/^delet(?:ed|ion|e)(?:at|on|time|timestamp|date)$/.test(keyOf(name))) return [null, ABSENT]
  if (name === 'jsonrpc') return ['2.0']
  if (name === 'error' && siblings.includes('jsonrpc')) return [ABSENT, null]
  if (
    /^(?:last\w*)?error$|^(?:error|failure)(?:code|message|reason)$/.test(keyOf(name)) &&
    hasOwnId(siblings)
  )
    return [null, ABSENT]
  return name === 'sorted' && siblings.includes('unsorted') ? [false] : undefined
}

export function failurePreference(name: string, status: number): Preference | undefined {
  const key = keyOf(name)
  if (FLAG.test(key)) return [false]
  if (FAILURE_FLAG.test(key)) return [true]
  if (key === 'status') return [status, 'error', 'ERROR', false]
  if (CODE.test(key) || ERROR_CODE.test(key)) return [status]
  const isText = ERROR.test(key) || MESSAGE.test(key) || /^(?:title|detail|reason)$/.test(key)
  return isText ? [statuses.message[status] ?? 'Error', true] : undefined
}

/** Outside an envelope, only the fields that tell of an error are left out. */
export function successPreference(
  name: string,
  shape: FieldHints,
  status: number,
  inEnvelope: boolean,
): Preference | undefined {
  const key = keyOf(name)
  if (ERROR.test(key)) {
    return /^(?:boolean|integer|number)$/.test(shape.types[0] ?? '') ? [false, 0] : NONE
  }
  if (ERROR_CODE.test(key)) return [0, null, ABSENT, '0', '']
  if (!inEnvelope) return undefined
  if (FLAG.test(key)) return [true, 'true']
  if (FAILURE_FLAG.test(key)) return [false]
  if (MESSAGE.test(key))
    return [
      ...shape.examples.filter((text) => !/error|fail|invalid|失败|错误/i.test(String(text))),
      'OK',
      ...GOOD,
    ]
  if (!CODE.test(key)) return undefined
  if (key === 'result') return shape.listed ? GOOD : [true]
  const codes = successCodes(shape, /status|http/.test(key) ? status : 200)
  return key.endsWith('code')
    ? [...codes, ...GOOD]
    : [
        ...shape.examples.filter((word) => /^(?:up|healthy)$/i.test(String(word))),
        ...GOOD,
        true,
        ...codes,
        'UP',
      ]
}
