import { entriesOf, isNode, listOf, type Document, type Node } from './document.ts'
import { exampleAt } from './examples.ts'
import type { Encoding } from './form-fields.ts'
import { outlineOf } from './outline.ts'
import { byStatus } from './status-keys.ts'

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
  /** For the fields of a form that have a style of their own. */
  encodings?: Map<string, Encoding>
}

export interface Parameter {
  name: string
  in: string
  required: boolean
  style: string
  explode: boolean
  schema: unknown
  isJson: boolean
  mayBeEmpty: boolean
  pattern: unknown
  /** The document marks it as taking the slashes of a path too. */
  isGreedy: boolean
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

const VALUE_KEYS = ['value', 'dataValue', 'serializedValue', 'externalValue']
const EXAMPLE_NOTE = /^(?:summary|description|\$ref|x-.*)$/

const COLLECTION_STYLES: Record<string, string> = {
  ssv: 'spaceDelimited',
  tsv: 'tabDelimited',
  pipes: 'pipeDelimited',
}

function exampleOf(document: Document, holder: Node, key: string, schema: unknown): Example | undefined {
  const value = holder[key] === undefined ? undefined : exampleAt(document, holder, key, schema)
  return value === undefined ? undefined : { value }
}

function encodingOf({
  style = 'form',
  explode = style === 'form' || style === 'deepObject',
}: Node): Encoding {
  return { style: String(style), explode: Boolean(explode) }
}

function mediaOf(document: Document, value: unknown): Media {
  const node = document.resolve(value)
  const schema: unknown = node.schema ?? (node.itemSchema && { type: 'array', items: node.itemSchema })
  const examples = entriesOf(document.resolve(node.examples)).flatMap(
    ([name, given]): [string, Example][] => {
      const holder = document.resolve(given)
      // A `$ref` often leads to a file of the data itself, with no `value` around it.
      const isBare =
        isNode(given) &&
        (Array.isArray(document.targetOf(given)) ||
          (Object.keys(holder).some((key) => !EXAMPLE_NOTE.test(key)) &&
            !VALUE_KEYS.some((key) => key in holder)))
      const example = isBare
        ? exampleOf(document, { given }, 'given', schema)
        : exampleOf(document, holder, 'dataValue' in holder ? 'dataValue' : 'value', schema)
      if (example) return [[name, example]]
      const { serializedValue } = holder
      return serializedValue === undefined ? [] : [[name, { value: serializedValue, isSerialized: true }]]
    },
  )
  const encodings = entriesOf(node.encoding).map(
    ([name, given]) => [name, encodingOf(document.resolve(given))] as const,
  )
  return {
    schema,
    example: exampleOf(document, node, 'example', schema),
    examples: new Map(examples),
    ...(encodings.length > 0 && { encodings: new Map(encodings) }),
  }
}

/** Whether a media type, or a range such as `text/*`, takes in another. */
function covers(range: string, type: string): boolean {
  const [wide, narrow] = [bareType(range), bareType(type)]
  return wide === narrow || wide === '*/*' || (wide.endsWith('/*') && narrow.startsWith(wide.slice(0, -1)))
}

/** A type with no example takes that of a range around it, or of its twin with a charset. A range takes JSON's. */
function withSharedExamples(content: Map<string, Media>): Map<string, Media> {
  const hasExamples = ({ example, examples }: Media): boolean => example !== undefined || examples.size > 0
  const lenders = [...content]
    .filter(([, media]) => hasExamples(media))
    .sort(([a], [b]) => a.split('*').length - b.split('*').length)
  for (const [type, media] of content) {
    const lender = lenders.find(
      ([other]) => covers(other, type) || (isJsonType(other) && covers(type, other)),
    )?.[1]
    if (lender && !hasExamples(media))
      content.set(type, { ...media, example: lender.example, examples: lender.examples })
  }
  return content
}

function contentOf(document: Document, content: unknown): Map<string, Media> {
  return withSharedExamples(
    new Map(entriesOf(content).map(([type, media]) => [type, mediaOf(document, media)])),
  )
}

function swaggerContent(
  document: Document,
  types: unknown,
  schema: unknown,
  examples?: unknown,
): Map<string, Media> {
  const given = isNode(examples) ? examples : {}
  const produced = listOf(types).map(String)
  const isUnlabelledFile = produced.length === 0 && document.resolve(schema).type === 'file'
  const listed = produced.length > 0 ? produced : ['application/json']
  const keys = Object.keys(given)
  const wanted = listed.filter((type) => schema !== undefined || keys.some((key) => covers(key, type)))
  const content = withSharedExamples(
    new Map(
      [...wanted, ...keys].map((type): [string, Media] => [
        isUnlabelledFile ? 'application/octet-stream' : type,
        { schema, example: exampleOf(document, given, type, schema), examples: new Map() },
      ]),
    ),
  )
  // `produces` says what is sent. An example's range only says which of those types it serves.
  for (const key of keys)
    if (key.includes('*') && !wanted.includes(key) && wanted.some((type) => covers(key, type)))
      content.delete(key)
  return content
}

function parameterOf(document: Document, node: Node): Parameter {
  const place = String(node.in)
  const { name, required: _required, ...inline } = node
  const [content] = entriesOf(node.content)
  const rules = place === 'path' ? outlineOf(document, document.isSwagger ? inline : node.schema).parts : []
  const usual = place === 'query' || place === 'cookie' ? 'form' : 'simple'
  const style = String(
    (document.isSwagger ? COLLECTION_STYLES[node.collectionFormat as string] : node.style) ?? usual,
  )
  return {
    name: String(name),
    in: place,
    required: node.required === true,
    mayBeEmpty: node.allowEmptyValue === true,
    style,
    explode: document.isSwagger
      ? node.collectionFormat === 'multi'
      : Boolean(node.explode ?? style === 'form'),
    schema: document.isSwagger ? inline : (node.schema ?? content?.[1]?.schema),
    pattern: rules.map(({ pattern }) => pattern).find(Boolean),
    isGreedy: node['x-multi-segment'] === true || rules.some(({ format }) => format === 'path'),
    isJson: /json/.test(content?.[0] ?? ''),
  }
}

function swaggerBody(document: Document, operation: Node, parameters: Node[]): OperationModel['body'] {
  const consumes: unknown = operation.consumes ?? document.root.consumes
  const body = parameters.find((parameter) => parameter.in === 'body')
  if (body)
    return {
      required: body.required === true,
      content: swaggerContent(document, consumes, body.schema ?? {}),
    }
  const fields = parameters.filter((parameter) => parameter.in === 'formData')
  if (fields.length === 0) return undefined
  const required = fields.filter((field) => field.required === true).map(({ name }) => name as string)
  const schema = {
    type: 'object',
    required,
    properties: Object.fromEntries(fields.map((field) => [field.name, field])),
  }
  const content = swaggerContent(
    document,
    ['application/x-www-form-urlencoded', 'multipart/form-data'],
    schema,
  )
  const encodings = new Map(fields.map((field) => [String(field.name), parameterOf(document, field)]))
  for (const media of content.values()) media.encodings = encodings
  return { required: required.length > 0, content }
}

export function modelOf(
  document: Document,
  item: Node,
  operation: Node,
  warn: (message: string) => void,
): OperationModel {
  const { isSwagger, root } = document
  // An operation's parameter replaces its path's of the same name and place.
  const declared = [...listOf(item.parameters), ...listOf(operation.parameters)].map((parameter) =>
    document.resolve(parameter),
  )
  const parameters = [
    ...new Map(declared.map((parameter) => [`${parameter.in} ${parameter.name}`, parameter])).values(),
  ]
  const requestBody = document.resolve(operation.requestBody)

  const responses = byStatus(operation.responses, warn).map(([code, value]): [string, ResponseModel] => {
    const response = document.resolve(value)
    const headers = entriesOf(response.headers).map(([name, header]): [string, Media] => [
      name,
      mediaOf(document, isSwagger ? { schema: header } : header),
    ])
    const content = isSwagger
      ? swaggerContent(document, operation.produces ?? root.produces, response.schema, response.examples)
      : contentOf(document, response.content)
    return [code, { content, headers: new Map(headers) }]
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
