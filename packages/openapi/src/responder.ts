import type { MockRequest } from '@mockdock/core'
import type { ContractResponse } from '@mockdock/core/adapter'
import { ABSENT, onlyPage, pageHeaderPreference, type Page } from '@mockdock/data'
import httpStatuses from 'statuses'
import { isNode, type Document } from './document.ts'
import { withLongNumbers } from './examples.ts'
import { fileInExample, offersOf, type Offer } from './offers.ts'
import {
  bareType,
  isJsonType,
  responseFor,
  type Example,
  type Media,
  type OperationModel,
  type ResponseModel,
} from './operation-model.ts'
import { problem } from './problem.ts'
import { pagingOf } from './request-paging.ts'
import type { Schemas, Subject } from './schemas.ts'
import { serialize, toHeaderValue, toText } from './serialize.ts'

// These describe the bytes that are really sent, so made-up values would break the response.
const OWN_HEADERS =
  /^(?:content-(?:type|length|encoding|range)|transfer-encoding|connection|access-control-.*)$/i

/** Answers for one operation. Requests can ask for any number of pages. */
const MAX_KEPT = 16

const BODILESS = new Set([204, 205, 304])

type Answer = ContractResponse | Promise<ContractResponse>

interface Chosen {
  status: number
  response: ResponseModel
  /** Of the example that is asked for. */
  name?: string | undefined
}

/** A body that comes from stored rows. */
interface Outcome {
  value?: unknown
  page?: Page | undefined
}

/** Whether a request asks for one of the contract's responses by name. */
export function picksResponse({ headers: { prefer } }: MockRequest): boolean {
  return (
    prefer !== undefined && (preferHeader(prefer, 'code') ?? preferHeader(prefer, 'example')) !== undefined
  )
}

function preferHeader(header: unknown, name: string): string | undefined {
  const found =
    typeof header === 'string' &&
    new RegExp(`(?:^|[,;\\s])${name}\\s*=\\s*(?:"([^"]*)"|([^,;\\s]*))`, 'i').exec(header)
  return found ? (found[1] ?? found[2]) : undefined
}

function statusOf(code: string): number {
  return code === 'default' ? 200 : Number(code.replace('xx', '00'))
}

function givenExample({ example, examples }: Media, name: string | undefined): Example | undefined {
  return (name === undefined ? undefined : examples.get(name)) ?? example ?? examples.values().next().value
}

function hasExample({ content }: ResponseModel, name: string): boolean {
  return [...content.values()].some(({ examples }) => examples.has(name))
}

/** Picks one of an operation's responses for a request, and makes each only once. */
export class Responder {
  readonly #document: Document
  readonly #model: OperationModel
  readonly #schemas: Schemas
  readonly #warn: (message: string) => void
  readonly #offers = new WeakMap<ResponseModel, Offer[]>()
  /** The lowest 2xx first, then the default, then the others. */
  readonly #codes: string[]
  readonly #made = new Map<string, ContractResponse | Promise<ContractResponse>>()

  constructor(document: Document, model: OperationModel, schemas: Schemas, warn: (message: string) => void) {
    const rank = (code: string): number => (code.startsWith('2') ? 0 : code === 'default' ? 1 : 2)
    this.#document = document
    this.#model = model
    this.#schemas = schemas
    this.#warn = warn
    this.#codes = [...model.responses.keys()]
      .filter((code) => !code.startsWith('1'))
      .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1))
  }

  get exampleNames(): string[] {
    const media = [...this.#model.responses.values()].flatMap(({ content }) => [...content.values()])
    return [...new Set(media.flatMap(({ examples }) => [...examples.keys()]))]
  }

  get givesFile(): boolean {
    const code = this.#codes[0] ?? ''
    const response = this.#model.responses.get(code)
    const offers = response ? this.#offersOf(response) : []
    return code.startsWith('3') || offers.some(({ type, isFile }) => isFile || type.startsWith('text/'))
  }

  /** The response that a request gets unless it asks for another. */
  get usual(): { status: number; response: ResponseModel | undefined } {
    const code = this.#codes[0] ?? 'default'
    return { status: statusOf(code), response: this.#model.responses.get(code) }
  }

  get hasExample(): boolean {
    return [...(this.usual.response?.content.values() ?? [])].some((media) => givenExample(media, undefined))
  }

  /** The response that `Prefer` or a scene asks for, or else the usual one. `outcome` is what the rows say of that. */
  answer(request: MockRequest, scene: string | undefined, outcome: Outcome = {}): Answer {
    const code = preferHeader(request.headers.prefer, 'code')
    const asked = preferHeader(request.headers.prefer, 'example')
    const chosen = this.#choose(code, asked ?? (code === undefined ? scene : undefined))
    return typeof chosen === 'string'
      ? problem(404, 'Not in the contract', chosen)
      : this.#send(request, chosen, outcome)
  }

  /** The contract's response for the first of these statuses that it has. Failing any, a problem that gives the reason. */
  refuse(request: MockRequest, statuses: readonly number[], reason: string): Answer {
    const { responses } = this.#model
    const status = statuses.find((each) => responses.has(String(each))) ?? statuses[0]!
    const response = responseFor(this.#model, status)
    if (!response || response === this.usual.response)
      return problem(status, httpStatuses.message[status]!, reason)
    return this.#send(request, { status, response }, {})
  }

  #send(request: MockRequest, chosen: Chosen, outcome: Outcome): Answer {
    const { status, response, name } = chosen
    const offered = this.#offersOf(response).filter(
      ({ media }) => name === undefined || media.examples.has(name),
    )
    const types = offered.length > 1 ? offered.map(({ type }) => bareType(type)) : undefined
    const offer =
      offered[
        types ? types.indexOf(this.#document.source.orderByAccept(types, request.headers.accept)[0]!) : 0
      ]
    if (outcome.value !== undefined && offer && !offer.isFile && !givenExample(offer.media, name)) {
      const body = serialize(
        this.#document,
        withLongNumbers(this.#document, outcome.value),
        offer.type,
        offer.media.schema,
      )
      return this.#withHead(chosen, offer, body, outcome.page)
    }
    const paging = pagingOf(this.#document, this.#model, request)
    const key = `${status} ${offer?.type} ${name} ${JSON.stringify(paging)}`
    let made = this.#made.get(key)
    if (!made) {
      if (this.#made.size >= MAX_KEPT) this.#made.clear()
      made = this.#make(chosen, offer, paging).then((ready) => {
        this.#made.set(key, ready)
        return ready
      })
      this.#made.set(key, made)
    }
    return made
  }

  #offersOf(response: ResponseModel): Offer[] {
    if (!this.#offers.has(response)) this.#offers.set(response, offersOf(this.#document, response.content))
    return this.#offers.get(response)!
  }

  /** A string says why there is no such response. */
  #choose(code: string | undefined, name: string | undefined): Chosen | string {
    const { responses } = this.#model
    const found =
      code ?? this.#codes.find((each) => name === undefined || hasExample(responses.get(each)!, name))
    const response =
      code === undefined
        ? responses.get(found ?? '')
        : /^[2-5]\d\d$/.test(code)
          ? responseFor(this.#model, Number(code))
          : undefined
    if (code !== undefined && !response)
      return `This operation has no response ${code}. It has: ${this.#codes.join(', ') || 'none'}.`
    if (name !== undefined && !(response && hasExample(response, name))) {
      return `This ${code ? 'response' : 'operation'} has no example "${name}". The operation has: ${this.exampleNames.join(', ') || 'none'}.`
    }
    return {
      status: statusOf(found ?? 'default'),
      response: response ?? { content: new Map(), headers: new Map() },
      name,
    }
  }

  #valueOf(
    media: Media,
    name: string | undefined,
    subject: Subject,
  ): (Example & { page?: Page }) | undefined {
    const given = givenExample(media, name)
    if (given || media.schema === undefined) return given
    const { value, page } = this.#schemas.sample(media.schema, subject)
    return { value: withLongNumbers(this.#document, value), page }
  }

  async #fileOf({ type, media }: Offer, name: string | undefined): Promise<string | Uint8Array> {
    const { makeFile } = await import('./files/make-file.ts')
    const file = fileInExample(bareType(type), givenExample(media, name)?.value) ?? makeFile(bareType(type))
    if (file === undefined)
      this.#warn(
        `answers with ${type}, of which no file can be made, so its body is empty. Write a mock that sends one.`,
      )
    return file ?? ''
  }

  async #make(
    chosen: Chosen,
    offer: Offer | undefined,
    paging: Subject['paging'],
  ): Promise<ContractResponse> {
    const { status, name } = chosen
    const made =
      offer && !BODILESS.has(status)
        ? await this.#bodyOf(offer, name, { name: '', status, paging })
        : undefined
    return this.#withHead(chosen, offer, made?.body, made?.page)
  }

  #withHead(
    { status, response, name }: Chosen,
    offer: Offer | undefined,
    body: ContractResponse['body'],
    page?: Page,
  ): ContractResponse {
    const headers = this.#headersOf(status, response, name, page)
    if (!offer || BODILESS.has(status)) return { status, headers, body: undefined }
    headers['Content-Type'] = /^text\/[^;]*$/.test(offer.type) ? `${offer.type}; charset=utf-8` : offer.type
    return { status, headers, body }
  }

  async #bodyOf(
    offer: Offer,
    name: string | undefined,
    subject: Subject,
  ): Promise<{ body: string | Uint8Array; page?: Page }> {
    const { type, media } = offer
    const isWrittenOut = isNode(givenExample(media, name)?.value) && isJsonType(type)
    if (offer.isFile && !isWrittenOut) return { body: await this.#fileOf(offer, name) }
    const made = this.#valueOf(media, name, subject)
    const body = made?.isSerialized
      ? toText(this.#document, made.value)
      : serialize(this.#document, made ? made.value : /json/.test(type) ? {} : '', type, media.schema)
    const rows = Array.isArray(made?.value) ? made.value.length : undefined
    return { body, page: made?.page ?? (rows === undefined ? undefined : onlyPage(rows, 1, subject.paging)) }
  }

  #headersOf(
    status: number,
    response: ResponseModel,
    name: string | undefined,
    page?: Page,
  ): Record<string, string> {
    const headers: Record<string, string> = {}
    for (const [header, media] of response.headers) {
      if (OWN_HEADERS.test(header) || !/^[\w!#$%&'*+.^`|~-]+$/.test(header)) continue
      const preference =
        page && !media.examples.has(name ?? '') ? pageHeaderPreference(page, header) : undefined
      // There is no page for it to point to.
      if (preference?.includes(ABSENT)) continue
      const value =
        (preference && this.#schemas.firstFitting(preference, media.schema)) ??
        this.#valueOf(media, name, { name: header.replace(/location$/i, 'url'), status })?.value
      headers[header] = toHeaderValue(this.#document, value === undefined ? 'example' : value)
    }
    return headers
  }
}
