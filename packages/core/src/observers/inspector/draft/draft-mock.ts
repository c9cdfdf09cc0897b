import type { DraftChoices, DraftSecret, MockDraft } from '../../../model/draft-types.ts'
import { Code, stringLiteral } from '../../mock-code/js-literal.ts'
import { mockFile, mockLiteral, type Fields } from '../../mock-code/mock-file.ts'
import { validatorOf } from '../../mock-code/validator.ts'
import type { Masker, Secret } from '../../secrets/masker.ts'
import { isStandIn } from '../../secrets/stand-in.ts'
import { targetOf } from '../describe-entry.ts'
import type { JournalEntry } from '../journal.ts'
import { journalSecrets, readEntry } from '../mask-entry.ts'
import { loadedMockOf } from '../near-misses.ts'
import type { ControlParts } from '../routes.ts'
import { answeredEntry, httpAnswer, callAnswer } from './draft-answer.ts'
import { draftUrl } from './draft-url.ts'
import { bodyConditions, queryCondition } from './draft-validator.ts'
import { hiddenBy, type Unwritten } from './hidden-by.ts'
import { yields } from '../../../engine/match/rank.ts'

export interface Draft extends Omit<MockDraft, 'file'> {
  /** The file's name, without its extension. */
  stem: string
}

const CACHED =
  'The answer was a 304, so the browser used its own copy, and the journal does not have it. Fetch it again, or reload the app with the cache off, and then save.'

function refusalOf(entry: JournalEntry, parts: ControlParts): string | undefined {
  const { catalog, locator } = parts
  const mock = entry.answerer && loadedMockOf(entry.answerer, entry, parts)
  if (mock && !yields(mock)) return `${locator.placeOf(mock)} answers this request already. Edit that mock.`
  if (entry.bypass !== 'scope') return undefined
  const [{ scope }, option] = entry.isSocket ? [catalog.webSocket, 'wsPrefix'] : [catalog.http, 'prefix']
  return `The path lies outside the mocked paths (${scope.describe()}), so no mock would answer it. Add it to the ${option} option.`
}

function refusalIfHidden(
  entry: JournalEntry,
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
  const rival = file === undefined ? undefined : hiddenBy(entry, { ...draft, file }, parts)
  return (
    rival &&
    `${parts.locator.placeOf(rival)} would take this request first. Edit that mock, narrow its validator, or keep a value that tells the two apart.`
  )
}

/** In a plugin's own form, if the mock is one of its kind. */
function codeOf(fields: Fields, base: string, { addable, workspace }: ControlParts): string {
  const helpers = workspace?.helpersPackage()
  const whole = { ...fields, url: base + String(fields.url) }
  const own = addable.map((kind) => kind.restate?.(whole)).find(Boolean)
  if (!own) return mockFile(mockLiteral(fields), helpers)
  const [field, name] = own.key
  if (!helpers) return mockFile(mockLiteral({ [field]: name, ...own.fields }))
  const call = `${own.helper}(${stringLiteral(name)}, ${mockLiteral(own.fields).text})`
  return `import { ${own.helper} } from ${stringLiteral(helpers)}\n\nexport default ${call}\n`
}

function writeDraft(
  entry: JournalEntry,
  choices: DraftChoices,
  masker: Masker,
  parts: ControlParts,
): Omit<Draft, 'secrets'> {
  const [, whole = '', search = ''] = /^([^?]*)\??(.*)$/s.exec(targetOf(entry))!
  const { isSocket } = entry
  const rpc = entry.callStatus && whole.split('/').slice(-2).join('/')
  const base = rpc ? '' : `/${parts.baseUrl ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, '')
  const hasBase = `${whole}/`.toLowerCase().startsWith(`${base.toLowerCase()}/`)
  const path = rpc ? `/${rpc}` : masker.path((hasBase ? whole.slice(base.length) : whole) || '/')
  const url = draftUrl(path, choices.params ?? [])

  const answered = rpc ? entry : isSocket ? undefined : answeredEntry(entry, parts)
  const seen = choices.answer === 'empty' ? undefined : answered
  const isHttp = !isSocket && !rpc
  const query = isHttp ? queryCondition(search, masker) : undefined
  const body = isHttp ? bodyConditions(entry, masker, parts) : undefined
  // A blank is to be filled in for any body, unless another body has been seen.
  const { matchBody = seen !== undefined || body?.hasRivals === true } = choices
  const validator = validatorOf({
    query: choices.matchQuery === false ? undefined : query,
    body: (matchBody ? body?.whole : undefined) ?? body?.operationCondition,
  })
  const asking = rpc
    ? { rpc }
    : { url: url.pattern, ...(isSocket ? { ws: true } : { method: entry.method }), validator }

  const leftOut = new Set<string>()
  const answer = seen
    ? (rpc ? callAnswer : httpAnswer)(seen, { masker, leftOut }, parts)
    : isSocket
      ? { setup: new Code('() => {}') }
      : { body: {} }
  // A query's arguments are no part of its name.
  const operation =
    body?.operation &&
    Object.values(body.operation)[0]!
      .replace(/\([^]*/, '')
      .replaceAll('/', ' ')
  const stem = [
    rpc ? 'rpc' : isSocket ? 'ws' : entry.method.toLowerCase(),
    url.words || 'index',
    operation && draftUrl(`/${operation}`, []).words,
  ]
    .filter(Boolean)
    .join('-')
  const isCached = entry.status === 304 && !answered && choices.answer !== 'empty'
  const unwritten = { url: base + url.pattern, validator }
  return {
    stem,
    code: codeOf({ ...asking, ...answer }, base, parts),
    leftOut: [...leftOut],
    ids: rpc ? [] : url.ids,
    hasQuery: query !== undefined,
    hasBody: body?.whole !== undefined,
    matchBody,
    hasAnswer: answered !== undefined,
    answer: seen ? 'seen' : 'empty',
    cachedUrl: isCached && entry.method === 'GET' ? targetOf(entry) : undefined,
    refusal:
      refusalOf(entry, parts) ??
      (isCached ? CACHED : undefined) ??
      (hasBase
        ? isHttp
          ? refusalIfHidden(entry, stem, unwritten, parts)
          : undefined
        : `The path does not start with the baseUrl ${base}, which every mock's url is put under.`),
  }
}

function describeSecret({ standIn, name, value }: Secret): DraftSecret {
  const label = name ? `the value of "${name}"` : 'a token'
  return { id: standIn, label, hint: value.length >= 16 ? `${value.slice(0, 4)}…` : '' }
}

/** A mock file that matches the request, and answers as it was answered. */
export function draftMock(entry: JournalEntry, choices: DraftChoices, parts: ControlParts): Draft {
  const { keep = [] } = choices
  const { result, found, redacted } = journalSecrets(parts).mask((masker) => {
    readEntry(masker, entry, parts)
    // Only what the code would hold is listed.
    masker.found.clear()
    return writeDraft(entry, choices, masker, parts)
  }, keep)
  const secrets = found.filter(({ value }) => !isStandIn(value)).map(describeSecret)
  const labels = [
    ...redacted.map((name) => `the value of "${name}"`),
    ...secrets.flatMap(({ id, label }) => (keep.includes(id) ? [] : label)),
  ]
  return { ...result, secrets, leftOut: [...new Set([...result.leftOut, ...labels])].slice(0, 20) }
}
