import { checkFields, isRecord, type Rules } from '../../base/field-rules.ts'
import type { MockExchange } from '../../engine/exchange.ts'
import type { MockHttpItem, MockWebsocketItem } from '../../model/mock.ts'
import type { ServeInner } from '../../model/protocol.ts'
import { TRAITS, type Traits, type WithTraits } from '../../model/traits.ts'
import type { GraphqlMock, GraphqlRequest, GraphqlResolvers, GraphqlStep } from './define-graphql.ts'
import { GraphqlCall, WRITTEN, type GraphqlProtocol, type ServedSchema } from './graphql-call.ts'
import { InnerCall } from './inner-call.ts'
import { MOCK_RULES, RESOLVER_RULES, STEP_RULES } from './rules.ts'

/** `issue` reads on from "mock/a.ts:3 has ". */
export type Report = (level: 'warn' | 'error', issue: string) => void

export type WrittenOperation = GraphqlMock & { graphql: string }
export type WrittenResolvers = GraphqlMock & { resolvers: GraphqlResolvers }

/** The text by which their line is found. */
export const RESOLVERS_CALL = 'defineResolvers({'

/** A client of graphql-ws connects and subscribes again after this code. */
const RESTARTING = 1012
const BOTH_METHODS = ['GET', 'POST']

const knownOf = (fields: object, rules: Rules): object =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => Object.hasOwn(rules, name)))

/** The three are one answer, so a step that has any of them replaces all of the mock's. */
function withBody({ data, errors, extensions, ...step }: GraphqlStep): object {
  const isSilent = data === undefined && errors === undefined && extensions === undefined
  return isSilent ? step : { ...step, body: { [WRITTEN]: { data, errors, extensions } } }
}

function validatorOf(operationName: string, own: GraphqlMock['validator']): unknown {
  if (typeof own === 'function') {
    const validator = (request: GraphqlRequest): unknown =>
      request.operationName === operationName && own(request)
    // The inspector shows a validator's text.
    return Object.assign(validator, { toString: () => String(own) })
  }
  const { variables, body, ...parts } = own ?? {}
  return { ...parts, body: { operationName, ...(isRecord(body) && body), ...(variables && { variables }) } }
}

/** A schema, operations and resolvers, as ordinary mocks. */
export class GraphqlMocks {
  /** Nothing until it loads. A call takes the latest. */
  schema: ServedSchema | undefined
  readonly #url: string

  constructor(url: string) {
    this.#url = url
  }

  /** It answers every operation that no other mock does. */
  fallback(): object {
    const traits: Traits = { source: 'graphql', rank: { tier: 'fallback' } }
    return this.#mockOf({ method: BOTH_METHODS }, traits, { operation: 'any operation' })
  }

  socket(serve: ServeInner): WithTraits<MockWebsocketItem> {
    const schema = this.schema!
    return {
      url: this.#url,
      ws: true,
      setup(server, { onCleanup }) {
        const restart = (socket: { close(code: number, reason: string): void }): void =>
          socket.close(RESTARTING, 'The mocks have changed')
        const calls = new Set<InnerCall>()
        onCleanup(() => {
          for (const socket of server.clients) restart(socket)
          for (const call of calls) call.destroy()
        })
        server.on('connection', (socket, request) =>
          schema.serve(socket, (params, connectionParams) => {
            const call = new InnerCall(request, params, true, { connectionParams })
            calls.add(call)
            call.onDrop = () => restart(socket)
            return call.once('close', () => calls.delete(call)).start(serve)
          }),
        )
      },
      [TRAITS]: { source: 'graphql', rank: { tier: 'fallback' }, hasWholeUrl: true },
    }
  }

  /** None if it is at fault. */
  operation(written: WrittenOperation, report: Report): object[] {
    if (!this.#isSound(written, MOCK_RULES, report)) return []
    const { graphql, validator, sequence, ...mock } = knownOf(written, MOCK_RULES) as WrittenOperation
    const fields = {
      ...withBody(mock),
      sequence: sequence?.map((step) => withBody(knownOf(step, STEP_RULES))),
      validator: validatorOf(graphql, validator),
      // All have a condition on the name. One that names its methods goes first, as one that asks for more must.
      method: validator ? BOTH_METHODS : undefined,
    }
    return [this.#mockOf(fields, { writtenAs: graphql }, { operation: graphql })]
  }

  /** They lie behind the schema's mock, and every call looks among its candidates for them. */
  resolvers(written: WrittenResolvers, report: Report): object[] {
    if (!this.#isSound(written, RESOLVER_RULES, report)) return []
    const { resolvers, ...fields } = knownOf(written, RESOLVER_RULES) as WrittenResolvers
    for (const fault of this.schema!.faultsIn(resolvers)) report('error', `a resolver for ${fault}`)
    const types = Object.keys(resolvers)
    const traits: Traits = { rank: { tier: 'fallback' }, writtenAs: RESOLVERS_CALL }
    return [this.#mockOf(fields, traits, { operation: `resolvers of ${types.join(', ')}`, resolvers })]
  }

  #isSound(written: GraphqlMock, rules: Rules, report: Report): boolean {
    const issues = checkFields(written, rules, 'field')
    if (issues.invalid.length === 0 && 'sequence' in rules)
      written.sequence?.forEach((step, index) =>
        checkFields(step, STEP_RULES, 'field', `sequence[${index}].`, issues),
      )
    for (const issue of issues.unknown) report('warn', issue)
    for (const issue of issues.invalid) report('error', issue)
    return issues.invalid.length === 0
  }

  #mockOf(
    fields: Pick<MockHttpItem, 'method'> & { url?: string },
    traits: Traits,
    own: Partial<GraphqlProtocol>,
  ): object {
    const { url = this.#url } = fields
    const protocol: GraphqlProtocol = {
      ...own,
      path: '',
      // Another url is another API, which the schema says nothing of.
      open: (site) => new GraphqlCall(site as MockExchange, url === this.#url ? this.schema : undefined),
    }
    return { ...fields, url, [TRAITS]: { ...traits, protocol, bringsItsPath: true, hasWholeUrl: true } }
  }
}
