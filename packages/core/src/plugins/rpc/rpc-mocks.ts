import { after } from '../../base/eventually.ts'
import { checkFields, isRecord, type Rules } from '../../base/field-rules.ts'
import { exactAt } from '../../base/json/digits.ts'
import { replaceTokens } from '../../base/json/tokens.ts'
import { nearestName } from '../../base/nearest-name.ts'
import { messageOf, showValue } from '../../base/show-value.ts'
import { compileSubset } from '../../engine/mock/subset.ts'
import { limitOf, type BodyOptions } from '../../engine/request/body-limits.ts'
import { stateOf, type State } from '../../engine/state.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { ProtoSet, RpcMethod, RpcLibrary, RpcTools } from './library.ts'
import { rpcCodeOf, type RpcMock, type RpcRequest, type RpcStep } from './define-rpc.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'
import { joinPaths } from '../../sources/routes/base-url.ts'
import type { Store } from '../../sources/rows/collection.ts'
import type { RowTypes } from '../../sources/rows/row-registry.ts'
import { RPC_RULES, RPC_STEP_RULES } from './rules.ts'
import { metadataText, wantedMetadata } from './metadata.ts'

/** `issue` reads on from "mock/a.ts:3 has ". */
export type Report = (level: 'warn' | 'error', issue: string) => void

const knownOf = (fields: object, rules: Rules): object =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => Object.hasOwn(rules, name)))

function withTextMetadata(step: RpcStep): RpcStep {
  const texts = (['headers', 'trailers'] as const).flatMap((field) => {
    const given = step[field]
    if (!given) return []
    return [
      [
        field,
        typeof given === 'function'
          ? (request: RpcRequest) => after(given(request), metadataText)
          : metadataText(given),
      ],
    ]
  })
  return { ...step, ...Object.fromEntries(texts) }
}

const holds = (actual: unknown, wanted: unknown): boolean => !compileSubset(wanted, 'body')(actual, false)

/** A mock's fields as the engine reads them. Throws on metadata that cannot be sent. */
function fieldsOf(mock: RpcMock, method: RpcMethod, warn: (issue: string) => void): RpcMock {
  const fields = withTextMetadata(knownOf(mock, RPC_RULES)) as RpcMock
  fields.sequence &&= fields.sequence.map((step) => withTextMetadata(knownOf(step, RPC_STEP_RULES)))
  if (!isRecord(fields.validator)) return fields
  const validator = { ...fields.validator }
  if (validator.headers) validator.headers = wantedMetadata(validator.headers)
  if (validator.body != null) {
    if (method.isClientStream)
      warn('a validator on its body, which a client stream does not have. Read request.messages in the body.')
    validator.body = method.wantedOf(validator.body, warn)
  }
  return { ...fields, validator }
}

/** The services of the `proto` option, as ordinary mocks. */
export class RpcMocks {
  readonly rowType: RowTypes
  readonly #methods: ReadonlyMap<string, RpcMethod>
  readonly #places: ProtoSet['methods']
  readonly #prefix: string

  constructor(
    library: RpcLibrary,
    set: ProtoSet,
    prefix: string,
    options: BodyOptions,
    decompress?: RpcTools['decompress'],
  ) {
    const limit = limitOf('binary', options)
    const services = library.openMethods(set, {
      limit,
      codeOf: rpcCodeOf,
      exactAt,
      replaceTokens,
      nearestName,
      holds,
      decompress,
    })
    this.#methods = services.methods
    this.rowType = services.rowType
    this.#places = set.methods
    this.#prefix = prefix
  }

  /** One for each method, which answers when no other mock does and no proxy covers it. */
  fallbacks(storeIn: (state: State) => Store): object[] {
    return [...this.#methods.values()].flatMap((method) =>
      this.#mocksAt(
        method,
        { body: (request: RpcRequest) => method.fallback(request, () => storeIn(stateOf(request))) },
        {
          source: 'proto',
          rank: { tier: method.isBuiltIn ? 'fallback' : 'after-proxy' },
          place: this.#places[method.name],
        },
      ),
    )
  }

  /** The definitions for what `defineRpc` gave, or for `{ rpc }` in a data file. None if it is at fault. */
  expand(written: object, report: Report): object[] {
    const { rpc, ...mock } = written as RpcMock & { rpc: string }
    const about = (level: 'warn' | 'error') => (issue: string) => {
      if (mock.enabled !== false) report(level, `a mock of ${String(rpc)} with ${issue}`)
    }
    const issues = checkFields(written, RPC_RULES, 'field')
    if (issues.invalid.length === 0)
      mock.sequence?.forEach((step, index) =>
        checkFields(step, RPC_STEP_RULES, 'field', `sequence[${index}].`, issues),
      )
    issues.unknown.forEach(about('warn'))
    issues.invalid.forEach(about('error'))
    if (issues.invalid.length > 0) return []

    const method = this.#methods.get(
      String(rpc)
        .replace(/^\//, '')
        .replace(/^([^/]+)\.(\w+)$/, '$1/$2'),
    )
    if (!method) {
      if (mock.enabled !== false)
        report(
          'error',
          `a mock of ${showValue(rpc)}, which is no method of the proto files. ${this.#hintFor(String(rpc))}`,
        )
      return []
    }
    const steps = [mock, ...(mock.sequence ?? [])]
    for (const fault of steps.map((step) => method.faultIn(step))) if (fault) about('error')(fault)
    if (steps.some(({ details }) => details) && steps.every(({ code }) => code === undefined))
      about('warn')(
        'details but no code. Only an error has details: add one, such as code: "invalid_argument".',
      )
    try {
      return this.#mocksAt(method, fieldsOf(mock, method, about('warn')), { writtenAs: rpc })
    } catch (error) {
      about('error')(`an invalid value: ${messageOf(error)}`)
      return []
    }
  }

  #hintFor(typed: string): string {
    const names = [...this.#methods.values()].filter(({ isBuiltIn }) => !isBuiltIn).map(({ name }) => name)
    const sameMethod = names.filter((name) => name.split('/')[1] === typed.split(/[/.]/).at(-1))
    const nearest = nearestName(typed, sameMethod) ?? nearestName(typed, names) ?? sameMethod[0]
    if (nearest) return `Did you mean "${nearest}"?`
    return names.length > 0 ? `They have methods such as "${names[0]}".` : 'They have no service.'
  }

  /** A native client cannot add a prefix, so the bare path answers too. */
  #mocksAt({ name, protocol }: RpcMethod, fields: RpcMock, own: Traits): WithTraits<MockHttpItem>[] {
    const traits: Traits = { protocol, bringsItsPath: true, hasWholeUrl: true, writtenAs: name, ...own }
    const prefix = joinPaths(this.#prefix, '/').replace(/\/$/, '')
    const url = prefix ? `{${prefix}}/${name}` : `/${name}`
    return [{ ...(fields as Partial<MockHttpItem>), url, method: ['POST', 'GET'], [TRAITS]: traits }]
  }
}
