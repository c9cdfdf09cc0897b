import { isRecord, toList } from '../../../base/field-rules.ts'
import { parseExactJson, stringifyJson } from '../../../base/json/exact-json.ts'
import { isNestedTooDeeply } from '../../../base/json/nesting.ts'
import { parseQuery } from '../../../base/query.ts'
import { bodyKindOf } from '../../../engine/request/body-kind.ts'
import { parseRequestPath } from '../../../engine/url/request-path.ts'
import { ABSENT } from '../../mock-code/js-literal.ts'
import { conditionFor } from '../../mock-code/validator.ts'
import type { Masker } from '../../secrets/masker.ts'
import { uploadFields } from '../../secrets/text-fields.ts'
import { JOURNAL } from '../journal-keeper.ts'
import type { JournalEntry } from '../journal.ts'
import { sentTextOf } from '../mask-entry.ts'
import type { ControlParts } from '../routes.ts'

/** The next request would have another value. */
function bustsCache(name: string, value: string): boolean {
  return (
    name === '_' ||
    (/^_?(?:t|ts|timestamp|r|rand|random|cb|nocache|cachebust(?:er)?)$/i.test(name) &&
      /^[\d.]{10,}$/.test(value))
  )
}

function lasting(fields: Record<string, unknown>): object {
  return Object.fromEntries(
    Object.entries(fields).filter(([name, value]) => !bustsCache(name, toList(value).join())),
  )
}

export function queryCondition(search: string, masker: Masker): unknown {
  const query = masker.value(lasting(parseQuery(search)), { name: '', isSent: true, isParameter: true })
  return conditionFor(query, { isJson: false, isExact: false })
}

/** As a mock would get it. Nothing if the journal does not have all of it. */
export function sentBodyOf(entry: JournalEntry, parts: ControlParts): unknown {
  const { text, isWhole } = sentTextOf(entry, parts)
  const kind = bodyKindOf(entry.requestHeaders['content-type'])
  if (!isWhole || text === '') return undefined
  if (kind === 'form') return parseQuery(text)
  if (kind === 'multipart') {
    const texts = [...uploadFields(text)].filter(({ isFile }) => !isFile)
    return parseQuery(
      String(new URLSearchParams(texts.map(({ name, value }): [string, string] => [name, String(value)]))),
    )
  }
  if (kind !== 'json') return kind === 'text' ? text : undefined
  try {
    const json = parseExactJson(text)
    return isNestedTooDeeply(json) ? undefined : json
  } catch {
    return undefined
  }
}

/** GraphQL and JSON-RPC send every call to one url. The body names the operation, and holds its arguments. */
function operationOf(body: unknown): [name: Record<string, string>, given: object] | undefined {
  if (!isRecord(body)) return undefined
  const { operationName, query, variables, jsonrpc, method, params } = body
  const hasLiterals = typeof query === 'string' && /:\s*["\d]/.test(query)
  if (typeof operationName === 'string')
    return [{ operationName }, { variables, ...(hasLiterals && { query }) }]
  if (typeof query === 'string' && /^\s*(?:(?:query|mutation)\b[^{]*)?\{/.test(query))
    return [{ query }, { variables }]
  return jsonrpc !== undefined && typeof method === 'string' ? [{ method }, { params }] : undefined
}

/** A validator asks for a subset, so it would also take a request that has more fields. This rules those out. */
function withAbsent(own: unknown, others: unknown[]): unknown {
  if (Array.isArray(own))
    return own.map((item, index) =>
      withAbsent(
        item,
        others.map((other) => (other as unknown[] | null | undefined)?.[index]),
      ),
    )
  if (!isRecord(own)) return own
  const records = others.filter(isRecord)
  const names = new Set(
    [own, ...records].flatMap((fields) => Object.keys(fields).filter((name) => fields[name] !== undefined)),
  )
  const inner = (name: string): unknown[] => records.map((other) => other[name])
  return Object.fromEntries(
    [...names].map((name) => [
      name,
      Object.hasOwn(own, name) && own[name] !== undefined ? withAbsent(own[name], inner(name)) : ABSENT,
    ]),
  )
}

export interface BodyConditions {
  /** Always asked for. */
  operation: Record<string, string> | undefined
  operationCondition: unknown
  /** All of the body, if there is more to it. */
  whole: unknown
  /** Whether the journal has a request to the same path with another body. */
  hasRivals: boolean
}

export function bodyConditions(entry: JournalEntry, masker: Masker, parts: ControlParts): BodyConditions {
  const kind = bodyKindOf(entry.requestHeaders['content-type'])
  const asking = { isJson: kind === 'json', isExact: true }
  const body = masker.value(sentBodyOf(entry, parts), {
    name: '',
    isSent: true,
    isParameter: kind === 'form',
  })
  const [operation, given] = operationOf(body) ?? []
  const { path } = parseRequestPath(entry.url)
  const others = (body === undefined ? [] : parts.states.current.of(JOURNAL).list())
    .filter(({ method, url }) => method === entry.method && parseRequestPath(url).path === path)
    .map((other) => sentBodyOf(other, parts))
  const comparable = (each: unknown): unknown => {
    const [name, rest] = operationOf(each) ?? []
    if (operation)
      return JSON.stringify(name) === JSON.stringify(operation) ? { ...rest, query: undefined } : undefined
    return isRecord(each) ? lasting(each) : each
  }
  const own = operation ? given : comparable(body)
  const whole = conditionFor(withAbsent(own, others.map(comparable)), asking)
  const operationCondition = conditionFor(operation, asking) as object | undefined
  const isEmpty = whole === undefined || (isRecord(whole) && Object.keys(whole).length === 0)
  return {
    operation,
    operationCondition,
    hasRivals: new Set(others.map((other) => stringifyJson(other))).size > 1,
    whole: isEmpty ? undefined : operation ? { ...operationCondition, ...(whole as object) } : whole,
  }
}
