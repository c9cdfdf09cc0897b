import { checkFields, isRecord, type FieldIssues, type Rule, type Rules } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import type { BehaviourContext } from '../../engine/behave/behaviour.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import { OWN_MOCKS } from '../../engine/match/own-mocks.ts'
import { normalizeMock, type Mock } from '../../engine/mock/normalize.ts'
import type { Slot, State } from '../../engine/state.ts'
import type { AddedMock, AddedStep } from '../../model/api-types.ts'
import { HTTP_RULES } from '../../model/mock-rules.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'
import type { AddableMocks } from '../../model/addable-mocks.ts'
import { givenFields } from './call-body.ts'

const MAX_ADDED = 1000

const { status, headers, body, delay, error, url, method, validator, sequence } = HTTP_RULES
const STEP_RULES: Record<keyof AddedStep, Rule> = { status, headers, body, delay, error }
const MOCK_RULES: Record<keyof AddedMock, Rule> = { url, method, ...STEP_RULES, validator, sequence }
const HTTP_MOCKS: AddableMocks = {
  takes: () => true,
  rules: MOCK_RULES,
  stepRules: STEP_RULES,
  fileRules: HTTP_RULES,
  define: (given) => given,
}

const ADDED: Slot<{ calls: number; mocks: number }> = () => ({ calls: 0, mocks: 0 })

export interface AddingParts {
  catalog: Catalog
  behaviour: Omit<BehaviourContext, 'compileTemplate'>
  /** The plugins' kinds of mock. */
  addable: readonly AddableMocks[]
}

function refuse(subject: string, issue: string): never {
  const text = issue.replace(', which is ignored', '').replaceAll(' or a function', '')
  throw new HttpError(400, `${subject} has ${text} Nothing was added.`)
}

function refuseAny(subject: string, { invalid, unknown }: FieldIssues): void {
  for (const issue of [...invalid, ...unknown]) refuse(subject, issue)
}

function plainFields(
  given: Record<string, unknown>,
  rules: Rules,
  fileRules: Rules,
  subject: string,
  path = '',
): object {
  const other = Object.keys(given).find((name) => name in fileRules && !(name in rules))
  const offered = Object.keys(rules).join(', ')
  if (other)
    refuse(
      subject,
      `the field "${path}${other}", which only a mock file may use. Here there are: ${offered}.`,
    )
  refuseAny(subject, checkFields(given, rules, 'field', path))
  return givenFields(given)
}

function definitionOf(given: unknown, subject: string, { addable }: AddingParts): WithTraits<object> {
  if (!isRecord(given)) {
    throw new HttpError(
      400,
      `${subject} must be an object such as { "url": "/api/users", "status": 500 }, not ${showValue(given)}.`,
    )
  }
  const kind = addable.find((each) => each.takes(given)) ?? HTTP_MOCKS
  const fields = plainFields(given, kind.rules, kind.fileRules, subject)
  const steps = (given.sequence as Record<string, unknown>[] | null | undefined)?.map((step, index) =>
    plainFields(step, kind.stepRules, kind.fileRules, subject, `sequence[${index}].`),
  )
  return kind.define(steps ? { ...fields, sequence: steps } : fields, (issue) => refuse(subject, issue))
}

/** Adds all of the JSON's mocks to the state, or none. They go before those of files and of earlier calls. */
export function addMocks(json: unknown, state: State, parts: AddingParts): Mock[] {
  const { catalog, behaviour } = parts
  const given: unknown[] = Array.isArray(json) ? json : [json]
  const added = state.of(ADDED)
  if (added.mocks + given.length > MAX_ADDED)
    throw new HttpError(413, `At most ${MAX_ADDED} mocks can be added. A reset removes them.`)

  const addition = added.calls + 1
  const file = `(added #${addition})`
  const context = { ...behaviour, compileTemplate: () => ({}) }
  const siblings: Mock[] = []
  for (const [position, each] of given.entries()) {
    const subject = Array.isArray(json) ? `Mock ${position + 1} of the list` : 'The mock'
    const fields = definitionOf(each, subject, parts)
    const traits: Traits = { ...fields[TRAITS], source: 'added', rank: { tier: 'added', order: addition } }
    const definition = { ...fields, [TRAITS]: traits }
    const { mock, ...issues } = normalizeMock(definition, { file, position, siblings }, context)
    refuseAny(subject, issues)
    // Not for all, or `/*` would take the app's own pages.
    traits.bringsItsPath ||= catalog.http.scope.excludes(mock!.pattern)
    siblings.push(mock!)
  }
  added.calls = addition
  added.mocks += siblings.length
  state.of(OWN_MOCKS).replace(new Map([[file, siblings]]))
  return siblings
}
