import type { MockRequest } from '@mockdock/core'
import type { ContractResponse } from '@mockdock/core/adapter'
import { ABSENT, onlyPage, pageHeaderWish, type Page } from '@mockdock/data'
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

function preference(header: unknown, name: string): string | undefined {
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

  answer(request: MockRequest, scene: string | undefined): ContractResponse | Promise<ContractResponse> {
    const { headers } = request
    const code = preference(headers.prefer, 'code')
    const asked = preference(headers.prefer, 'example')
    const chosen = this.#choose(code, asked ?? (code === undefined ? scene : undefined))
    if (typeof chosen === 'string') return problem(404, 'Not in the contract', chosen)

    const { status, response, name } = chosen
    const offered = this.#offersOf(response).filter(
      ({ media }) => name === undefined || media.examples.has(name),
    )
    const types = offered.map(({ type }) => bareType(type))
    const best =
      types.length > 1 ? types.indexOf(this.#document.source.orderByAccept(types, headers.accept)[0]!) : 0
    const paging = pagingOf(this.#document, this.#model, request)
    const key = `${status} ${offered[best]?.type} ${name} ${JSON.stringify(paging)}`
    let made = this.#made.get(key)
    if (!made) {
      if (this.#made.size >= MAX_KEPT) this.#made.clear()
      made = this.#make(status, response, offered[best], name, paging).then((ready) => {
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
  #choose(
    code: string | undefined,
    name: string | undefined,
  ): { status: number; response: ResponseModel; name?: string } | string {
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

  async #valueOf(
    media: Media,
    name: string | undefined,
    subject: Subject,
  ): Promise<(Example & { page?: Page }) | undefined> {
    const given = givenExample(media, name)
    if (given || media.schema === undefined) return given
    const { value, page } = await this.#schemas.sample(media.schema, subject)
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
    status: number,
    response: ResponseModel,
    offer: Offer | undefined,
    name: string | undefined,
    paging: Subject['paging'],
  ): Promise<ContractResponse> {
    if (!offer || [204, 205, 304].includes(status))
      return { status, headers: await this.#headersOf(status, response, name), body: undefined }

    const { type } = offer
    const { body, page } = await this.#bodyOf(offer, name, { name: '', status, paging })
    const headers = await this.#headersOf(status, response, name, page)
    headers['Content-Type'] = /^text\/[^;]*$/.test(type) ? `${type}; charset=utf-8` : type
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
    const made = await this.#valueOf(media, name, subject)
    const body = made?.isSerialized
      ? toText(this.#document, made.value)
      : serialize(this.#document, made ? made.value : /json/.test(type) ? {} : '', type, media.schema)
    const rows = Array.isArray(made?.value) ? made.value.length : undefined
    return { body, page: made?.page ?? (rows === undefined ? undefined : onlyPage(rows, 1, subject.paging)) }
  }

  async #headersOf(
    status: number,
    response: ResponseModel,
    name: string | undefined,
    page?: Page,
  ): Promise<Record<string, string>> {
    const headers: Record<string, string> = {}
    for (const [header, media] of response.headers) {
      if (OWN_HEADERS.test(header) || !/^[\w!#$%&'*+.^`|~-]+$/.test(header)) continue
      const wish = page && !media.examples.has(name ?? '') ? pageHeaderWish(page, header) : undefined
      // There is no page for it to point to.
      if (wish?.includes(ABSENT)) continue
      const value =
        (wish && (await this.#schemas.firstFitting(wish, media.schema))) ??
        (await this.#valueOf(media, name, { name: header, status }))?.value
      headers[header] = toHeaderValue(this.#document, value === undefined ? 'example' : value)
    }
    return headers
  }
}
