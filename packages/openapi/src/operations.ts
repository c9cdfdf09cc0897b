import type { ContractOperation, ContractSettings, DocumentSource } from '@mockdock/core/adapter'
import { checkRequest, checkResponse } from './contract-checks.ts'
import { Document, entriesOf, isNode, type Node } from './document.ts'
import { mendSchemaExamples } from './examples.ts'
import { modelOf } from './operation-model.ts'
import { tellApartByQuery } from './path-queries.ts'
import { problem } from './problem.ts'
import { Responder } from './responder.ts'
import { defaultPrefix, hasTextAfterWildcard, routesOf } from './routes.ts'
import { Schemas } from './schemas.ts'

const METHODS = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'])

function operationsOf(
  document: Document,
  settings: ContractSettings,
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
  return routes.map(({ url, takes, read }) => ({
    method,
    path,
    url,
    takes,
    get givesFile() {
      return responder.givesFile
    },
    scenes: responder.exampleNames,
    check: (status, contentType, body) => checkResponse(contract, status, contentType, body),
    answer(request, scene) {
      if (!settings.validateRequests) return responder.answer(request, scene)
      request.params = read(request.params)
      return checkRequest(contract, request).then((errors) => {
        if (errors.length === 0) return responder.answer(request, scene)
        const detail = errors.map(({ place, reason }) => `${place} ${reason}`).join('; ')
        return problem(422, 'The request breaks the contract', detail, { errors })
      })
    },
  }))
}

export function readOperations(source: DocumentSource, settings: ContractSettings): ContractOperation[] {
  const document = new Document(source)
  mendSchemaExamples(document)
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
        return operationsOf(document, settings, path, item, method, document.resolve(node))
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
  return tellApartByQuery(operations).sort(
    (a, b) => Number(hasTextAfterWildcard(b.url)) - Number(hasTextAfterWildcard(a.url)),
  )
}
