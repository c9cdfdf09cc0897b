import type { MockRequest } from '@mockdock/core'
import type {
  Contract,
  ContractOperation,
  ContractResponse,
  ContractSettings,
  DocumentSource,
  Store,
} from '@mockdock/core/adapter'
import { Backend } from './backend/backend.ts'
import type { Outcome } from './backend/run/answer.ts'
import { checkRequest, checkResponse } from './contract-checks.ts'
import { Document, entriesOf, isNode, type Node } from './document.ts'
import { mendSchemaExamples } from './examples.ts'
import { modelOf } from './operation-model.ts'
import { tellApartByQuery } from './path-queries.ts'
import { problem } from './problem.ts'
import { picksResponse, Responder } from './responder.ts'
import { defaultPrefix, hasTextAfterWildcard, routesOf } from './routes.ts'
import { Schemas } from './schemas.ts'
import { missingCredential, sessionCookieOf } from './security.ts'

const METHODS = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'])

type Answer = ContractResponse | Promise<ContractResponse>

const after = <Value>(value: Value | Promise<Value>, next: (value: Value) => Answer): Answer =>
  value instanceof Promise ? value.then(next) : next(value)

/** Points `Location` at a new row, and puts a token where the contract carries one outside the body. */
function withOwnHeaders(
  document: Document,
  request: MockRequest,
  response: ContractResponse,
  { created, token }: Outcome,
): ContractResponse {
  const headers = { ...response.headers }
  const cookie = token && sessionCookieOf(document)
  for (const name of Object.keys(headers)) {
    if (created !== undefined && /^location$/i.test(name))
      headers[name] = `${request.url!.replace(/\/?(?:\?.*)?$/, '')}/${encodeURIComponent(created as string)}`
    if (token && /^authorization$|token$/i.test(name))
      headers[name] = /^a/i.test(name) ? `Bearer ${token}` : token
    if (cookie && /^set-cookie$/i.test(name)) delete headers[name]
  }
  if (cookie)
    headers['Set-Cookie'] = `${cookie}=${token}; Path=/; HttpOnly${cookie.startsWith('__') ? '; Secure' : ''}`
  return { ...response, headers }
}

function operationsOf(
  document: Document,
  settings: ContractSettings,
  backend: Backend | undefined,
  path: string,
  item: Node,
  method: string,
  node: Node,
): ContractOperation[] {
  const { source } = document
  const warn = (message: string): void =>
    source.report('warn', `${method} ${path} ${message}`, source.file, path)
  const schemas = new Schemas(document, warn)
  const model = modelOf(document, item, node, warn)
  const contract = { document, model, schemas }
  const responder = new Responder(document, model, schemas, warn)
  const routes = routesOf(settings.prefix ?? defaultPrefix(document), path, model.parameters)
  const operation = { method, path, operationId: node.operationId, model, responder, warn }
  backend?.add(operation)

  function respond(request: MockRequest, store: Store, scene: string | undefined): Answer {
    if (!backend || scene !== undefined || picksResponse(request)) return responder.answer(request, scene)
    return after(backend.run(operation, request, store), (outcome) => {
      if (outcome instanceof Error) return responder.refuse(request, outcome.statuses, outcome.message)
      const answer = responder.answer(request, scene, outcome)
      // An example has an id and a token of its own.
      if ((outcome?.created === undefined && !outcome?.token) || responder.hasExample) return answer
      return after(answer, (response) => withOwnHeaders(document, request, response, outcome))
    })
  }

  async function respondIfValid(
    request: MockRequest,
    store: Store,
    scene: string | undefined,
  ): Promise<ContractResponse> {
    const missing = backend && missingCredential(document, node, request)
    if (missing) return responder.refuse(request, [401], `This operation needs a credential for ${missing}.`)
    const errors = await checkRequest(contract, request)
    if (errors.length === 0) return respond(request, store, scene)
    const detail = errors.map(({ place, reason }) => `${place} ${reason}`).join('; ')
    return problem(422, 'The request breaks the contract', detail, { errors })
  }

  return routes.map(({ url, takes, read }) => ({
    method,
    path,
    url,
    takes,
    get givesFile() {
      return responder.givesFile
    },
    status: responder.usual.status,
    scenes: responder.exampleNames,
    describe: () => backend?.describe(operation),
    check: async (status, contentType, body) => checkResponse(contract, status, contentType, body),
    answer(request, store, scene) {
      request.params = read(request.params)
      return (settings.validateRequests ? respondIfValid : respond)(request, store, scene)
    },
  }))
}

export function readContract(source: DocumentSource, settings: ContractSettings): Contract {
  const document = new Document(source)
  mendSchemaExamples(document)
  const backend = settings.state === false ? undefined : new Backend(document, settings)
  const operations = entriesOf(document.root.paths).flatMap(([path, value]) => {
    if (path.startsWith('x-')) return []
    const item = { ...document.resolve(value), ...(isNode(value) && value) }
    const methods = [
      ...entriesOf(item).filter(([name]) => METHODS.has(name.toLowerCase())),
      ...entriesOf(item.additionalOperations),
    ]
    return methods.flatMap(([name, node]) => {
      const method = name.toUpperCase()
      try {
        if (!isNode(node)) throw new Error('it must be an object')
        return operationsOf(document, settings, backend, path, item, method, document.resolve(node))
      } catch (error) {
        source.report(
          'error',
          `${method} ${path} is skipped: ${(error as Error).message}. The other operations are served.`,
          source.file,
          path,
        )
        return []
      }
    })
  })
  backend?.checkCorrections()
  const ordered = tellApartByQuery(operations).sort(
    (a, b) => Number(hasTextAfterWildcard(b.url)) - Number(hasTextAfterWildcard(a.url)),
  )
  return { operations: ordered, rowTypes: backend?.rowType ?? (() => undefined) }
}
