import type { GraphqlTools, Operation } from '@mockdock/core/adapter'
import {
  getOperationAST,
  GraphQLError,
  Kind,
  OverlappingFieldsCanBeMergedRule,
  parse,
  specifiedRules,
  validate,
  type DocumentNode,
} from 'graphql'
import type { Model } from '../made/model.ts'
import { measure } from './measure.ts'
import { runOperation } from './run-operation.ts'

const MAX_TOKENS = 50_000
const MAX_DEPTH = 30
const MAX_FIELDS = 10_000
/** The rule on overlapping fields compares each pair of them, which takes seconds for a query near the limits. */
const MAX_COMPARED = 3000
const QUICK_RULES = specifiedRules.filter((rule) => rule !== OverlappingFieldsCanBeMergedRule)
/** Of the queries whose documents are kept, in characters. */
const MAX_KEPT = 1_000_000

/** Strings, small whole numbers and comments: a query that is valid stays so with others in their place. */
const VALUES = /"(?:[^"\\\n\r]|\\.)*"|#[^\n\r]*|\b\d{1,9}\b/g
const MAX_OUTLINES = 1000

type Checked =
  | { document: DocumentNode; errors?: undefined }
  | { document?: DocumentNode; errors: readonly GraphQLError[] }

const refusal = (fault: string): Checked => ({ errors: [new GraphQLError(`The query ${fault}.`)] })

/** The operations that clients send for one schema. An app sends the same few texts again and again. */
export class Operations {
  readonly model: Model
  readonly #tools: GraphqlTools
  readonly #checked = new Map<string, Checked | undefined>()
  #kept = 0
  /** Of valid queries, for an app that writes its values into the text. */
  readonly #outlines = new Set<string>()

  constructor(model: Model, tools: GraphqlTools) {
    this.model = model
    this.#tools = tools
  }

  check(query: string): Checked {
    let checked = this.#checked.get(query)
    if (checked) return checked
    checked = this.#read(query)
    // A document is kept from its second use on, since one that never comes again only burdens the heap.
    const isKnown = this.#checked.has(query)
    this.#checked.set(query, isKnown ? checked : undefined)
    if (!isKnown) this.#kept += query.length
    for (const oldest of this.#checked.keys()) {
      if (this.#kept <= MAX_KEPT) break
      this.#kept -= oldest.length
      this.#checked.delete(oldest)
    }
    return checked
  }

  prepare(query: string, operationName: string | undefined): Operation {
    const { document, errors } = this.check(query)
    const operation = document && getOperationAST(document, operationName)
    const name = operation?.name?.value
    if (errors) return { label: name ?? operationName, errors: errors.map((error) => error.toJSON()) }
    if (!operation) {
      const message = operationName
        ? `The query has no operation named "${operationName}".`
        : 'The query has several operations, so it needs an "operationName".'
      return { errors: [{ message }] }
    }
    const first = operation.selectionSet.selections.find((node) => node.kind === Kind.FIELD)
    return {
      name,
      label: name ?? `{ ${first?.name.value ?? '…'} }`,
      kind: operation.operation,
      run: (execution) => runOperation(this.model, document, operation, execution, this.#tools),
    }
  }

  #validate(query: string, document: DocumentNode): readonly GraphQLError[] {
    const { schema } = this.model
    if (query.length > MAX_COMPARED) return validate(schema, document, QUICK_RULES)
    // Equal values stay equal and others apart, since two fields of one name must have the same arguments.
    const values = new Map<string, number>()
    const numbered = (text: string): string => {
      if (!values.has(text)) values.set(text, values.size)
      return `${/^\d/.test(text) ? '' : text[0]}${values.get(text)}`
    }
    const outline = query.includes('"""') ? query : query.replace(VALUES, numbered)
    if (this.#outlines.has(outline)) return []
    const errors = validate(schema, document)
    if (this.#outlines.size >= MAX_OUTLINES) this.#outlines.clear()
    if (errors.length === 0) this.#outlines.add(outline)
    return errors
  }

  #read(query: string): Checked {
    try {
      const document = parse(query, { maxTokens: MAX_TOKENS })
      const { depth, fields } = measure(document)
      if (depth > MAX_DEPTH) return refusal(`is ${depth} fields deep, over the limit of ${MAX_DEPTH}`)
      if (fields > MAX_FIELDS) return refusal(`has more fields than the limit of ${MAX_FIELDS}`)
      const errors = this.#validate(query, document)
      return errors.length > 0 ? { document, errors } : { document }
    } catch (error) {
      // The parser calls itself for each level, and runs out of stack.
      return error instanceof GraphQLError ? { errors: [error] } : refusal(`is over ${MAX_DEPTH} levels deep`)
    }
  }
}
