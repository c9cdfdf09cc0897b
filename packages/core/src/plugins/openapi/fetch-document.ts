import { isRecord } from '../../base/field-rules.ts'
import { isDocumentUrl, type OpenApiOptions } from './options.ts'
import { refUrl, type RemoteCopy } from './remote-document.ts'
import { parseData } from '../../project/formats/compile-data.ts'
import { decodeText } from '../../project/formats/decode-text.ts'

const MAX_MEGABYTES = 50
const MAX_FILES = 1000
const MAX_REDIRECTS = 10
const AT_ONCE = 8
const ACCEPT = 'application/json, application/yaml;q=0.9, */*;q=0.8'

/** The server answered, but has no such file for us. Any other fault may pass. */
class Absent extends Error {}

type File = RemoteCopy['files'][string]

/** The addresses in a file's `$ref`s, each with whether it lies in an example, where it may be mere data. */
export function addressesIn(node: unknown, isData = false, found = new Map<string, boolean>()): typeof found {
  if (typeof node !== 'object' || node === null) return found
  for (const [key, child] of Object.entries(node)) {
    const address = key === '$ref' && typeof child === 'string' && child.split('#', 1)[0]
    if (address) found.set(address, isData && (found.get(address) ?? true))
    else addressesIn(child, isData || key === 'example' || key === 'examples', found)
  }
  return found
}

class Download {
  readonly #url: URL
  readonly #headers: Headers
  readonly #signal: AbortSignal
  #size = 0

  constructor({ file, headers }: OpenApiOptions, signal: AbortSignal) {
    this.#url = new URL(file)
    this.#headers = new Headers({ accept: ACCEPT })
    this.#signal = signal
    const { username, password } = this.#url
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64')
    if (username || password) this.#headers.set('authorization', `Basic ${login}`)
    this.#url.username = this.#url.password = ''
    for (const [name, value] of Object.entries(headers ?? {})) {
      try {
        if (value !== undefined) this.#headers.set(name, value)
      } catch {
        // The platform's own message would show the value.
        throw new Error(`the header "${name}" has a character that cannot be sent`)
      }
    }
  }

  async all(): Promise<RemoteCopy> {
    const main = await this.#fetch(this.#url, true)
    if (!isRecord(main.root) || !(main.root.openapi ?? main.root.swagger))
      throw new Error('the answer is not an OpenAPI document')
    const files = { [main.url]: main }
    const asked = new Map<string, boolean>()
    const note = ({ url, root }: File): void => {
      for (const [address, isData] of addressesIn(root)) {
        const target = refUrl(address, url)
        if (target && target !== main.url && !asked.has(target)) asked.set(target, isData)
      }
      if (asked.size > MAX_FILES) throw new Error(`it refers to over ${MAX_FILES.toLocaleString('en')} files`)
    }
    note(main)
    for (let done = 0; done < asked.size;) {
      const batch = [...asked].slice(done, done + AT_ONCE)
      done += batch.length
      const fetched = await Promise.all(batch.map(([url, isData]) => this.#fetchPart(url, isData)))
      for (const [index, file] of fetched.entries()) if (file) note((files[batch[index]![0]] = file))
    }
    return { main: main.url, files }
  }

  /** A `$ref` that leads nowhere loses only itself, and is reported when the document is read. */
  async #fetchPart(url: string, isData: boolean): Promise<File | undefined> {
    try {
      return await this.#fetch(new URL(url), false)
    } catch (error) {
      if (error instanceof Absent || (isData && !this.#signal.aborted && !this.#isTooLarge)) return undefined
      throw error
    }
  }

  get #isTooLarge(): boolean {
    return this.#size > MAX_MEGABYTES * 1024 * 1024
  }

  // `fetch` would follow redirects itself, but takes headers such as `X-Api-Key` along to any origin.
  async #fetch(first: URL, mayLeave: boolean): Promise<File> {
    let url = first
    let isTrusted = true
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      isTrusted &&= url.origin === this.#url.origin
      const headers = isTrusted ? this.#headers : { accept: ACCEPT }
      const response = await fetch(url, { headers, redirect: 'manual', signal: this.#signal })
      if (response.ok) return { url: url.origin + url.pathname, root: await this.#parse(response, url) }
      await response.body?.cancel()
      const { status } = response
      const location = status < 400 && response.headers.get('location')
      if (!location) {
        const hint = isTrusted ? 'Check openapi.headers' : 'Headers are not sent to another origin'
        const fault = `${url.origin}${url.pathname} answered ${status}${status === 401 || status === 403 ? `. ${hint}` : ''}`
        throw status === 404 || status === 410 ? new Absent(fault) : new Error(fault)
      }
      url = new URL(location, url)
      if (!isDocumentUrl(url.href) || (!mayLeave && url.origin !== first.origin))
        throw new Absent('it redirects to an address that is not followed')
    }
    throw new Error(`it redirects over ${MAX_REDIRECTS} times`)
  }

  async #parse(response: Response, { pathname }: URL): Promise<unknown> {
    const chunks: Uint8Array[] = []
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      this.#size += chunk.length
      if (this.#isTooLarge) throw new Error(`it is over the limit of ${MAX_MEGABYTES} MB`)
      chunks.push(chunk)
    }
    const text = decodeText(Buffer.concat(chunks), pathname)
    if (/^\s*</.test(text))
      throw new Absent('the answer is a page, not a document. Give the URL of the JSON or YAML')
    // Addresses such as `/v3/api-docs` have no extension, and servers label YAML in many ways.
    const name = /^\s*[[{]/.test(text) && !/\.ya?ml$/i.test(pathname) ? 'fetched.json' : 'fetched.yaml'
    return parseData(name, text) ?? null
  }
}

/** Fetches a document and the files on its origin that it refers to. */
export async function fetchDocument(options: OpenApiOptions, signal: AbortSignal): Promise<RemoteCopy> {
  return new Download(options, signal).all()
}
