import { checkFields, isRecord, type Rule, type Rules } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { keepBodyDigits } from '../../base/json/body-digits.ts'
import { boxedAt } from '../../base/json/digits.ts'
import { showValue } from '../../base/show-value.ts'
import type { BehaviourContext } from '../../engine/behave/behaviour.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import { OWN_MOCKS } from '../../engine/match/own-mocks.ts'
import { normalizeMock, type Mock } from '../../engine/mock/normalize.ts'
import type { Slot, State } from '../../engine/state.ts'
import type { AddedMock, AddedRpcMock, AddedRpcStep, AddedStep } from '../../model/api-types.ts'
import { HTTP_RULES } from '../../model/mock-rules.ts'
import { RPC_RULES } from '../../model/rpc-rules.ts'
import { isWrittenRpc, NO_PROTO } from '../../model/written-rpc.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'

const MAX_ADDED = 1000

// Listed by name, so that no later field can run code, read a file or choose a proxy target by default.
const { status, headers, body, delay, error, url, method, validator, sequence } = HTTP_RULES
const STEP_RULES: Record<keyof AddedStep, Rule> = { status, headers, body, delay, error }
const MOCK_RULES: Record<keyof AddedMock, Rule> = { url, method, ...STEP_RULES, validator, sequence }
const { rpc, code, message, trailers } = RPC_RULES
const RPC_STEP_RULES: Record<keyof AddedRpcStep, Rule> = {
  headers,
  body,
  delay,
  error,
  code,
  message,
  trailers,
}
const RPC_MOCK_RULES: Record<keyof AddedRpcMock, Rule> = { rpc, ...RPC_STEP_RULES, validator, sequence }

const ADDED: Slot<{ calls: number; mocks: number }> = () => ({ calls: 0, mocks: 0 })

export interface AddingParts {
  catalog: Catalog
  behaviour: Omit<BehaviourContext, 'compileTemplate'>
  rpc: {
    /** The services of the `proto` option, once they have loaded. */
    readonly current:
      | { expand(written: object, report: (level: string, issue: string) => void): object[] }
      | undefined
  }
}

function refuse(subject: string, issue: string | undefined): void {
  if (issue === undefined) return
  const text = issue.replace(', which is ignored', '').replaceAll(' or a function', '')
  throw new HttpError(400, `${subject} has ${text} Nothing was added.`)
}

function plainFields(given: Record<string, unknown>, rules: Rules, subject: string, path = ''): object {
  const other = Object.keys(given).find(
    (name) => name in ('code' in rules ? RPC_RULES : HTTP_RULES) && !(name in rules),
  )
  const offered = Object.keys(rules).join(', ')
  refuse(
    subject,
    other && `the field "${path}${other}", which only a mock file may use. Here there are: ${offered}.`,
  )
  const { unknown, invalid } = checkFields(given, rules, 'field', path)
  refuse(subject, invalid[0] ?? unknown[0])
  return {
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)),
    ...('body' in given && { body: boxedAt(given, 'body') }),
  }
}

function definitionOf(given: unknown, subject: string): object {
  if (!isRecord(given)) {
    throw new HttpError(
      400,
      `${subject} must be an object such as { "url": "/api/users", "status": 500 }, not ${showValue(given)}.`,
    )
  }
  const [rules, stepRules] = isWrittenRpc(given) ? [RPC_MOCK_RULES, RPC_STEP_RULES] : [MOCK_RULES, STEP_RULES]
  const fields = plainFields(given, rules, subject)
  const steps = (given.sequence as Record<string, unknown>[] | null | undefined)?.map((step, index) =>
    plainFields(step, stepRules, subject, `sequence[${index}].`),
  )
  return steps ? { ...fields, sequence: steps } : fields
}

function withMethod(written: object, subject: string, { current }: AddingParts['rpc']): WithTraits<object> {
  if (!isWrittenRpc(written)) return written
  if (!current) refuse(subject, `the method ${showValue(written.rpc)}, ${NO_PROTO}`)
  return current!.expand(written, (_level, issue) =>
    refuse(subject, issue.replace(/^a mock of (?:\S+ with )?/, '')),
  )[0]!
}

/** Adds all of the JSON's mocks to the state, or none. They go before those of files and of earlier calls. */
export function addMocks(json: unknown, state: State, parts: AddingParts): Mock[] {
  const { catalog, behaviour } = parts
  const given: unknown[] = Array.isArray(json) ? json : [json]
  const added = state.of(ADDED)
  if (added.mocks + given.length > MAX_ADDED)
    throw new HttpError(413, `At most ${MAX_ADDED} mocks can be added. A reset removes them.`)
  keepBodyDigits(json)

  const addition = added.calls + 1
  const file = `(added #${addition})`
  const context = { ...behaviour, compileTemplate: () => ({}) }
  const siblings: Mock[] = []
  for (const [position, each] of given.entries()) {
    const subject = Array.isArray(json) ? `Mock ${position + 1} of the list` : 'The mock'
    const fields = withMethod(definitionOf(each, subject), subject, parts.rpc)
    const traits: Traits = { ...fields[TRAITS], addition }
    const definition = { ...fields, [TRAITS]: traits }
    const { mock, invalid, unknown } = normalizeMock(definition, { file, position, siblings }, context)
    refuse(subject, invalid[0] ?? unknown[0])
    // Not for all, or `/*` would take the app's own pages.
    traits.bringsItsPath ||= catalog.http.scope.excludes(mock!.pattern)
    siblings.push(mock!)
  }
  added.calls = addition
  added.mocks += siblings.length
  state.of(OWN_MOCKS).replace(new Map([[file, siblings]]))
  return siblings
}
