import { checkFields, toList, type FieldIssues } from '../../base/field-rules.ts'
import { messageOf, showValue } from '../../base/show-value.ts'
import { HTTP_RULES, STEP_RULES, WEBSOCKET_RULES } from '../../model/mock-rules.ts'
import type { MockHttpItem, MockItem, MockWebsocketItem } from '../../model/mock.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'
import { Behaviour, type BehaviourContext } from '../behave/behaviour.ts'
import { headerText } from '../response/header-value.ts'
import { foreignSpellingIssue } from '../url/foreign-spelling.ts'
import { originIn } from '../url/origin-pattern.ts'
import { compileUrl, type UrlPattern } from '../url/url-pattern.ts'
import { compileConditions, type Conditions } from './conditions.ts'

/** They give away a file of another tool, whose name may match the default `include`. */
const DIALECT_FIELDS = ['timeout', 'statusCode', 'rawResponse']

/** A checked mock, with all that can be worked out before a request. It never changes. */
export interface Mock<Definition extends MockItem = MockItem> {
  readonly definition: Definition
  readonly behaviour: Behaviour | undefined
  readonly traits: Traits
  /** From the root, with forward slashes. */
  readonly file: string
  /** Its `X-Mock-Name`. */
  readonly label: string
  /** Its place among the file's mocks. */
  readonly position: number
  readonly pattern: UrlPattern
  /** The origin that it was written for, which counts only while calls are intercepted. */
  readonly origin: string | undefined
  /** In upper case. */
  readonly methods: readonly string[]
  readonly scenes: readonly string[]
  readonly conditions: Conditions | undefined
  /** A proxied body is the target's to judge, unless a condition asks about it. */
  readonly readsBody: boolean
  /** The mocks of its file, itself among them. */
  readonly siblings: readonly Mock[]
}

export type HttpMock = Mock<MockHttpItem>
export type WebSocketMock = Mock<MockWebsocketItem>

export function isWebSocketMock(mock: Mock): mock is WebSocketMock {
  return mock.definition.ws === true
}

const DEFAULT_METHODS = ['GET', 'POST']
const NO_TRAITS: Traits = {}
const NO_SCENES: readonly string[] = []

/** There is a mock unless an issue is `invalid`. */
export function normalizeMock(
  value: object,
  { file, position, siblings }: Pick<Mock, 'file' | 'position' | 'siblings'>,
  context: BehaviourContext,
): FieldIssues & { mock?: Mock } {
  const definition = value as WithTraits<MockItem>
  const isChecked = definition[TRAITS]?.protocol !== undefined
  const issues = checkFields(isChecked ? {} : value, definition.ws ? WEBSOCKET_RULES : HTTP_RULES, 'field')
  if (definition.url == null) issues.invalid.push('a mock with no url: add one, such as url: "/api/users".')
  if (definition.ws && !definition.setup) issues.invalid.push('a WebSocket mock with no setup(wss): add one.')
  if (issues.invalid.length > 0) return issues

  const http = definition.ws ? undefined : definition
  http?.sequence?.forEach((step, index) =>
    checkFields(isChecked ? {} : step, STEP_RULES, 'field', `sequence[${index}].`, issues),
  )
  if (issues.invalid.length > 0) return issues

  if (DIALECT_FIELDS.some((field) => field in definition)) {
    issues.unknown = issues.unknown.map((issue) =>
      DIALECT_FIELDS.some((field) => issue.includes(`field "${field}"`))
        ? `${issue} If the file was written for vite-plugin-mock or vite-plugin-fake-server, name that tool in the dialect option.`
        : issue,
    )
  }
  const misspelt = typeof definition.url === 'string' && foreignSpellingIssue(definition.url)
  if (misspelt) issues.unknown.push(misspelt)
  let pattern: UrlPattern
  try {
    pattern = compileUrl(definition.url)
  } catch (error) {
    issues.invalid.push(`an invalid url ${showValue(definition.url)}: ${messageOf(error)}`)
    return issues
  }
  const methods = toList(http?.method).map((method) => method.toUpperCase())
  const conditions = compileConditions(http?.validator, pattern.search)
  const mock: Mock = {
    definition,
    behaviour: http && Behaviour.of(http, context),
    traits: definition[TRAITS] ?? NO_TRAITS,
    file,
    label: headerText(definition.name ?? file),
    position,
    pattern,
    origin:
      definition[TRAITS]?.origin ??
      (typeof definition.url === 'string' ? originIn(definition.url) : undefined),
    methods: methods.length > 0 ? methods : DEFAULT_METHODS,
    scenes: definition.scene ? toList(definition.scene) : NO_SCENES,
    conditions,
    readsBody:
      !isChecked &&
      !definition[TRAITS]?.attempt &&
      !definition[TRAITS]?.readsOwnBody &&
      (!http?.proxy || Boolean(http.sequence ?? conditions?.body ?? conditions?.custom)),
    siblings,
  }
  return { unknown: issues.unknown, invalid: issues.invalid, mock }
}
