import { isRecord, toList } from '../../../base/field-rules.ts'
import { parseQuery } from '../../../base/query.ts'
import type { DraftChoices, MockDraft } from '../../../model/api-types.ts'
import { Credentials, isSecretInRequest } from '../credentials.ts'
import { parsedBodyOf, targetOf } from '../describe-visit.ts'
import type { Visit } from '../journal.ts'
import type { ControlParts } from '../routes.ts'
import { answeredVisit, httpAnswer, rpcAnswer, type Fields } from './draft-answer.ts'
import { draftUrl } from './draft-url.ts'
import { hiddenBy, type Unwritten } from './hidden-by.ts'
import { stringLiteral, valueLiteral } from './js-literal.ts'

export interface Draft extends Omit<MockDraft, 'file'> {
  /** The file's name, without its extension. */
  stem: string
}

/** The next request would have another value. */
function bustsCache(name: string, value: string): boolean {
  return (
    name === '_' ||
    (/^_?(?:t|ts|timestamp|r|rand|random|cb|nocache|cachebust(?:er)?)$/i.test(name) &&
      /^[\d.]{10,}$/.test(value))
  )
}

function queryToMatch(search: string, credentials: Credentials): object | undefined {
  const kept = Object.entries(parseQuery(search)).filter(([name, value]) => {
    const text = toList(value).join()
    if (!isSecretInRequest(name) && credentials.url(text) === text) return !bustsCache(name, text)
    credentials.found.add(`the value of "${name}"`)
    return false
  })
  return kept.length > 0 ? Object.fromEntries(kept) : undefined
}

/** GraphQL and JSON-RPC send every call to one url, and name it in the body. */
function operationOf(body: unknown): Record<string, string> | undefined {
  if (!isRecord(body)) return undefined
  const { operationName, query, jsonrpc, method } = body
  if (typeof operationName === 'string') return { operationName }
  if (typeof query === 'string' && /^\s*(?:(?:query|mutation)\b[^{]*)?\{/.test(query)) return { query }
  return jsonrpc !== undefined && typeof method === 'string' ? { method } : undefined
}

function refusalOf({ mock, bypass }: Visit, { catalog, locator }: ControlParts): string | undefined {
  if (mock && !mock.traits.yields)
    return `${locator.placeOf(mock)} answers this request already. Edit that mock.`
  if (bypass !== 'scope') return undefined
  return `The path lies outside the mocked paths (${catalog.http.scope.describe()}), so no mock would answer it. Add it to the prefix option.`
}

function refusalIfHidden(
  visit: Visit,
  stem: string,
  draft: Omit<Unwritten, 'file'>,
  parts: ControlParts,
): string | undefined {
  let file: string | undefined
  try {
    file = parts.workspace?.nameFor(stem)
  } catch {
    // Saving says why there can be no file.
  }
  const rival = file === undefined ? undefined : hiddenBy(visit, { ...draft, file }, parts)
  return (
    rival &&
    `${parts.locator.placeOf(rival)} would take this request first. Edit that mock, or narrow its validator.`
  )
}

function fileCode(fields: Fields, helpers: string | undefined): string {
  const mock = `{\n${fields.map((field) => `  ${field},\n`).join('')}}`
  return helpers
    ? `import { defineMock } from ${stringLiteral(helpers)}\n\nexport default defineMock(${mock})\n`
    : `export default ${mock}\n`
}

/** A mock file that matches the request, and answers as it was answered. */
export function draftMock(visit: Visit, choices: DraftChoices, parts: ControlParts): Draft {
  const credentials = new Credentials(visit)
  const [, whole = '', search = ''] = /^([^?]*)\??(.*)$/s.exec(targetOf(visit))!
  const isSocket = visit.messages?.kind === 'websocket'
  const rpc = visit.callStatus && whole.split('/').slice(-2).join('/')
  const base = rpc ? '' : `/${parts.baseUrl ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, '')
  const hasBase = `${whole}/`.toLowerCase().startsWith(`${base.toLowerCase()}/`)
  const url = draftUrl(
    rpc ? `/${rpc}` : (hasBase ? whole.slice(base.length) : whole) || '/',
    choices.params ?? [],
    credentials,
  )

  const query = isSocket || rpc ? undefined : queryToMatch(search, credentials)
  const operation = rpc ? undefined : operationOf(parsedBodyOf(visit, parts))
  const validator = {
    ...(query && choices.matchQuery !== false && { query }),
    ...(operation && { body: operation }),
  }
  const asking = rpc
    ? [`rpc: ${stringLiteral(rpc)}`]
    : [
        `url: ${stringLiteral(url.pattern)}`,
        isSocket ? 'ws: true' : `method: ${stringLiteral(visit.method)}`,
        ...(Object.keys(validator).length > 0 ? [`validator: ${valueLiteral(validator)}`] : []),
      ]

  const answered = rpc ? visit : answeredVisit(visit, parts)
  const seen = choices.answer === 'empty' ? undefined : answered
  const answer = seen
    ? (rpc ? rpcAnswer : httpAnswer)(seen, credentials, parts)
    : [isSocket ? 'setup() {}' : 'body: {}']
  const subject = operation && draftUrl(`/${Object.values(operation)[0]}`, [], credentials).words
  const stem = [rpc ? 'rpc' : isSocket ? 'ws' : visit.method.toLowerCase(), url.words || 'index', subject]
    .filter(Boolean)
    .join('-')
  const unwritten = { url: base + url.pattern, hasValidator: Object.keys(validator).length > 0 }
  return {
    stem,
    code: fileCode([...asking, ...answer], parts.workspace?.helpersPackage()),
    leftOut: [...credentials.found].slice(0, 20),
    ids: rpc ? [] : url.ids,
    hasQuery: query !== undefined,
    hasAnswer: answered !== undefined,
    answer: seen ? 'seen' : 'empty',
    refusal:
      refusalOf(visit, parts) ??
      (hasBase
        ? rpc || isSocket
          ? undefined
          : refusalIfHidden(visit, stem, unwritten, parts)
        : `The path does not start with the baseUrl ${base}, which every mock's url is put under.`),
  }
}
