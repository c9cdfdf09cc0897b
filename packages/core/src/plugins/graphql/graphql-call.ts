import { after, type Eventually } from '../../base/eventually.ts'
import { isRecord, toList } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { messageOf, showValue } from '../../base/show-value.ts'
import type { MockExchange } from '../../engine/exchange.ts'
import { screenHead } from '../../engine/match/screen.ts'
import { hasBody } from '../../engine/request/request-head.ts'
import { isStream } from '../../engine/response/body-value.ts'
import type { Slot, State } from '../../engine/state.ts'
import type { OperationInfo } from '../../model/api-types.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { Protocol, ProtocolCall } from '../../model/protocol.ts'
import type { Store } from '../../sources/rows/collection.ts'
import type { GraphqlRequest, GraphqlResolvers, GraphqlStep } from './define-graphql.ts'
import { InnerCall } from './inner-call.ts'
import type { GraphqlResult, GraphqlSchema, Operation, OperationParams, Results } from './library.ts'
import { checkParams, persistedQuery, persistQuery, readParams } from './read-params.ts'
import { scanOperation } from './scan-operation.ts'
import { framingOf, sendResult, sendResults } from './send-results.ts'

/** The key of a step's `data`, `errors` and `extensions` in its `body`. Any other body is sent as it is. */
export const WRITTEN = Symbol('written')
export type Written = Pick<GraphqlStep, 'data' | 'errors' | 'extensions'>

export interface ServedSchema extends GraphqlSchema {
  /** Set by the server's own run, whose rows every sandbox starts from. */
  storeIn?: (state: State) => Store
}

export interface GraphqlProtocol extends Protocol {
  resolvers?: GraphqlResolvers
}

/** What interrupts each open subscription of a state, so that its client subscribes again. */
export const SUBSCRIPTIONS: Slot<Set<() => void>> = () => new Set()

/** Clients know it by these words. */
const NOT_PERSISTED = { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }

/** Thrown by `read` for a batch, whose operations other mocks have answered. */
class Batch {
  readonly results: unknown[]

  constructor(results: unknown[]) {
    this.results = results
  }
}

async function* resultsOf(events: AsyncIterable<unknown>): Results {
  for await (const data of events) yield { data }
}

/** One request to a GraphQL url. Without a schema, a mock's `data` is sent as it is. */
export class GraphqlCall implements ProtocolCall {
  readonly #site: MockExchange
  readonly #schema: ServedSchema | undefined
  readonly #info: OperationInfo = { name: '', errors: 0 }
  #isRead = false
  #operation: Operation = {}
  /** It is sent only if a mock takes the request. A backend may understand what this does not. */
  #refusal: unknown

  constructor(site: MockExchange, schema: ServedSchema | undefined) {
    this.#site = site
    this.#schema = schema
  }

  get #request(): GraphqlRequest {
    return this.#site.request as GraphqlRequest
  }

  read(): Eventually<void> {
    return this.#isRead ? undefined : this.#read()
  }

  async #read(): Promise<void> {
    const { request, response, platform } = this.#site
    this.#isRead = true
    try {
      if (response instanceof InnerCall) return await this.#open(checkParams(response.params))
      if (hasBody(request)) request.body = await platform.readBody(request, response)
      const params = readParams(request, request.body)
      await (Array.isArray(params) ? this.#split(params) : this.#open(params))
    } catch (error) {
      if (!(error instanceof HttpError)) throw error
      this.#refusal = error
    }
  }

  async #open(params: OperationParams): Promise<void> {
    const { state } = this.#site
    const { variables = {}, operationName, extensions } = params
    const hash: unknown = extensions?.persistedQuery?.sha256Hash
    let { query } = params
    if (typeof hash === 'string' && this.#schema) {
      if (query === undefined) query = persistedQuery(state, hash)
      else await persistQuery(state, hash, query)
    }
    if (!this.#schema) this.#operation = scanOperation(query, operationName)
    else if (query !== undefined) this.#operation = this.#schema.prepare(query, operationName)
    else if (typeof hash === 'string') this.#operation = { label: operationName, errors: [NOT_PERSISTED] }
    else throw new HttpError(400, 'The request has no "query".')

    // An operation that cannot run gets no name, so that it takes no step of a mock's sequence.
    const { name, label = name } = this.#operation
    const request = Object.assign(this.#request, { operationName: name, variables })
    request.body = { ...(isRecord(request.body) && request.body), query, operationName: name, variables }
    this.#info.name = label ?? ''
    if (label) this.#site.named(this.#info)
  }

  async #split(batch: unknown[]): Promise<void> {
    const { request, response } = this.#site
    const calls = batch.map((params) => new InnerCall(request, params, false))
    const results: unknown[] = []
    response.once('close', () => calls.forEach((call) => void call.return()))
    // In order, since one may read what an earlier one wrote.
    for (const call of calls) {
      if (call.destroyed) break
      call.onDrop = () => response.destroy()
      call.start((...inner) => this.#site.serveInner(...inner))
      const own: unknown[] = []
      for await (const result of call) own.push(result)
      results.push(own[0] ?? {})
      for (const [name, value] of Object.entries(call.getHeaders())) {
        if (name === 'set-cookie') response.appendHeader(name, value as string[])
        else if (!call.isUnmocked && !name.startsWith('content-')) response.setHeader(name, value!)
      }
    }
    if (calls.every(({ isUnmocked }) => isUnmocked)) return
    this.#site.named({ name: `batch of ${batch.length}`, errors: 0, isBatch: true })
    throw new Batch(results)
  }

  answer({ body }: MockHttpItem): Eventually<void> {
    const { request, response } = this.#site
    const written = body === undefined ? {} : (body as { [WRITTEN]?: Written } | null)?.[WRITTEN]
    if (!written) return after(this.#valueOf(body), (result) => this.#send(result as GraphqlResult))
    if (this.#refusal) throw this.#refusal
    const { errors, kind } = this.#operation
    if (errors) return this.#send({ errors }, errors[0] !== NOT_PERSISTED)
    if (kind === 'mutation' && request.method !== 'POST') {
      response.setHeader('Allow', 'POST')
      throw new HttpError(405, 'A mutation must be sent with POST.')
    }
    if (kind === 'subscription' && !framingOf(response))
      throw new HttpError(406, 'A subscription needs graphql-ws, or "Accept: text/event-stream".')
    return this.#run(written)
  }

  async #run(written: Written): Promise<void> {
    const { response } = this.#site
    const errors = toList(await this.#valueOf(written.errors)) as NonNullable<GraphqlResult['errors']>
    const extensions = await this.#valueOf(written.extensions)
    const finish = (result: GraphqlResult): GraphqlResult => {
      const all = [...errors.map((each) => ({ ...each, message: each.message })), ...(result.errors ?? [])]
      return { errors: all.length > 0 ? all : undefined, data: result.data, extensions }
    }
    // A call that is made to fail must change nothing, or the app's retry would find it done.
    if (response.statusCode >= 400) {
      const message = `The mock answers with the status ${response.statusCode}.`
      return this.#send(finish(errors.length > 0 ? {} : { errors: [{ message }] }))
    }
    const data = await this.#valueOf(written.data)
    const outcome = await this.#execute(data === undefined && errors.length > 0 ? null : data)
    if (!(Symbol.asyncIterator in outcome)) {
      if (this.#operation.kind !== 'subscription' || !('data' in outcome))
        return this.#send(finish(outcome), !('data' in outcome))
      return this.#stream(resultsOf([outcome.data] as never), finish)
    }
    return this.#stream(outcome, finish)
  }

  #execute(data: unknown): Eventually<GraphqlResult | Results> {
    const site = this.#site
    const { kind, run } = this.#operation
    const isEvents = isStream(data)
    if (data != null && (isEvents ? kind !== 'subscription' : !isRecord(data)))
      throw new Error(
        `Its data must be an object, or for a subscription a generator, not ${showValue(data)}.`,
      )
    if (!run || data === null)
      return isEvents ? resultsOf(data as AsyncIterable<unknown>) : { data: data ?? null }
    const resolvers = site.candidates.flatMap((candidate) => {
      const own = (candidate.mock.traits.protocol as GraphqlProtocol | undefined)?.resolvers
      return own && !screenHead(candidate, site.head, site.state) ? [own] : []
    })
    return run({
      request: this.#request,
      store: this.#schema!.storeIn!(site.state),
      state: site.state,
      resolvers,
      data: kind === 'subscription' && data && !isEvents ? [data] : data,
      report: (error) => site.report(error),
    })
  }

  #stream(results: Results, finish: (result: GraphqlResult) => GraphqlResult): Promise<void> {
    const { response, state } = this.#site
    const interrupt = (): unknown => (response instanceof InnerCall ? response.destroy() : response.end())
    state.of(SUBSCRIPTIONS).add(interrupt)
    response.once('close', () => state.of(SUBSCRIPTIONS).delete(interrupt))
    return sendResults(response, results, (result, error) => {
      if (!result) this.#site.report(error)
      const finished = finish(result ?? { errors: [{ message: messageOf(error) }] })
      this.#info.errors += finished.errors?.length ?? 0
      return finished
    })
  }

  #valueOf(field: unknown): unknown {
    return typeof field === 'function' ? field(this.#request) : field
  }

  #send(result: GraphqlResult | undefined, isRefusal = false): void {
    const { response } = this.#site
    if (response.writableEnded) return
    this.#info.errors = toList(result?.errors).length
    sendResult(response, result, isRefusal)
  }

  expects(error: unknown): boolean {
    return error instanceof Batch
  }

  fail(error: unknown): void {
    const { response } = this.#site
    if (error instanceof Batch) return sendResult(response, error.results)
    if (response.headersSent) return void response.destroy()
    response.statusCode = error instanceof HttpError ? error.status : 500
    this.#send({ errors: [{ message: messageOf(error) }] })
  }

  leave(): void {
    for (const name of ['operationName', 'variables']) Reflect.deleteProperty(this.#request, name)
  }
}
