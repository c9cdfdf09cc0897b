import { entriesOf, isNode, listOf, type Document, type Node } from './document.ts'

// One shape for the operations of every version. Schemas stay as the document has them.

export interface Example {
  value: unknown
  /** It is the body's text, not its data. */
  isSerialized?: boolean
}

export interface Media {
  schema: unknown
  example: Example | undefined
  examples: Map<string, Example>
}

export interface Parameter {
  name: string
  in: string
  required: boolean
  style: string
  explode: boolean
  schema: unknown
  isJson: boolean
}

export interface ResponseModel {
  content: Map<string, Media>
  headers: Map<string, Media>
}

export interface OperationModel {
  parameters: Parameter[]
  body: { required: boolean; content: Map<string, Media> } | undefined
  responses: Map<string, ResponseModel>
}

const COLLECTION_STYLES: Record<string, string> = {
  ssv: 'spaceDelimited',
  tsv: 'tabDelimited',
  pipes: 'pipeDelimited',
}

function mediaOf(document: Document, value: unknown): Media {
  const node = document.resolve(value)
  const examples = entriesOf(node.examples).flatMap(([name, given]): [string, Example][] => {
    const { value: plain, dataValue = plain, serializedValue } = document.resolve(given)
    if (dataValue !== undefined) return [[name, { value: dataValue }]]
    return serializedValue === undefined ? [] : [[name, { value: serializedValue, isSerialized: true }]]
  })
  return {
    schema: node.schema ?? (node.itemSchema && { type: 'array', items: node.itemSchema }),
    example: node.example === undefined ? undefined : { value: node.example },
    examples: new Map(examples),
  }
}

function contentOf(document: Document, content: unknown): Map<string, Media> {
  return new Map(entriesOf(content).map(([type, media]) => [type, mediaOf(document, media)]))
}

function swaggerContent(types: unknown, schema: unknown, examples?: unknown): Map<string, Media> {
  const given = new Map(entriesOf(examples))
  const listed = listOf(types).length > 0 ? listOf(types).map(String) : ['application/json']
  const offered = new Set([...(schema === undefined ? [] : listed), ...given.keys()])
  return new Map(
    [...offered].map((type) => [
      type,
      { schema, example: given.has(type) ? { value: given.get(type) } : undefined, examples: new Map() },
    ]),
  )
}

function parameterOf(document: Document, node: Node): Parameter {
  const place = String(node.in)
  const { name, required: _required, ...inline } = node
  const [content] = entriesOf(node.content)
  const usual = place === 'query' || place === 'cookie' ? 'form' : 'simple'
  const style = String(
    (document.isSwagger ? COLLECTION_STYLES[node.collectionFormat as string] : node.style) ?? usual,
  )
  return {
    name: String(name),
    in: place,
    required: node.required === true,
    style,
    explode: document.isSwagger
      ? node.collectionFormat === 'multi'
      : Boolean(node.explode ?? style === 'form'),
    schema: document.isSwagger ? inline : (node.schema ?? content?.[1]?.schema),
    isJson: /json/.test(content?.[0] ?? ''),
  }
}

function swaggerBody(document: Document, operation: Node, parameters: Node[]): OperationModel['body'] {
  const consumes: unknown = operation.consumes ?? document.root.consumes
  const body = parameters.find((parameter) => parameter.in === 'body')
  if (body) return { required: body.required === true, content: swaggerContent(consumes, body.schema ?? {}) }
  const fields = parameters.filter((parameter) => parameter.in === 'formData')
  if (fields.length === 0) return undefined
  const required = fields.filter((field) => field.required === true).map(({ name }) => name as string)
  const schema = {
    type: 'object',
    required,
    properties: Object.fromEntries(fields.map((field) => [field.name, field])),
  }
  return {
    required: required.length > 0,
    content: swaggerContent(['application/x-www-form-urlencoded', 'multipart/form-data'], schema),
  }
}

export function modelOf(document: Document, item: Node, operation: Node): OperationModel {
  const { isSwagger, root } = document
  // An operation's parameter replaces its path's of the same name and place.
  const declared = [...listOf(item.parameters), ...listOf(operation.parameters)].map((parameter) =>
    document.resolve(parameter),
  )
  const parameters = [
    ...new Map(declared.map((parameter) => [`${parameter.in} ${parameter.name}`, parameter])).values(),
  ]
  const requestBody = document.resolve(operation.requestBody)

  const responses = entriesOf(operation.responses)
    .filter(([code]) => /^(?:[1-5](?:\d\d|XX)|default)$/i.test(code))
    .map(([code, value]): [string, ResponseModel] => {
      const response = document.resolve(value)
      const headers = entriesOf(response.headers).map(([name, header]): [string, Media] => [
        name,
        mediaOf(document, isSwagger ? { schema: header } : header),
      ])
      const content = isSwagger
        ? swaggerContent(operation.produces ?? root.produces, response.schema, response.examples)
        : contentOf(document, response.content)
      return [code.toLowerCase(), { content, headers: new Map(headers) }]
    })

  return {
    parameters: parameters
      .filter((parameter) => ['path', 'query', 'header', 'cookie'].includes(parameter.in as string))
      .map((parameter) => parameterOf(document, parameter)),
    body: isSwagger
      ? swaggerBody(document, operation, parameters)
      : isNode(requestBody.content)
        ? { required: requestBody.required === true, content: contentOf(document, requestBody.content) }
        : undefined,
    responses: new Map(responses),
  }
}

/** The exact code, else its range, else the default. */
export function responseFor({ responses }: OperationModel, status: number): ResponseModel | undefined {
  return responses.get(String(status)) ?? responses.get(`${String(status)[0]}xx`) ?? responses.get('default')
}

export function bareType(contentType: string): string {
  return contentType.split(';', 1)[0]!.trim().toLowerCase()
}

export function isJsonType(contentType: string): boolean {
  return /[/+]json$/.test(bareType(contentType))
}

export function mediaFor(content: Map<string, Media>, contentType: string): Media | undefined {
  const type = bareType(contentType)
  const declared = new Map([...content].map(([name, media]) => [bareType(name), media]))
  return declared.get(type) ?? declared.get(type.replace(/\/.*/, '/*')) ?? declared.get('*/*')
}
