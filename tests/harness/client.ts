import { Agent, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http'
import { openSocket, type Socket, type SocketOptions } from './socket.ts'

export interface RequestOptions {
  method?: string
  headers?: Record<string, string>
  /** Sent byte for byte. A list goes out chunked, one write for each item. */
  body?: string | Buffer | (string | Buffer)[]
  /** Sent as `application/json`. */
  json?: unknown
  /** Send the body, but never end the request. */
  unfinished?: boolean
  signal?: AbortSignal
}

export interface Reply {
  status: number
  statusText: string
  headers: IncomingHttpHeaders
  /** `X-Mock-Name`, so `undefined` when no mock answered. */
  mock: string | undefined
  bytes: Buffer
  text: string
  /** The parsed body, or `undefined` if it is not JSON. */
  json: any
}

/** A raw HTTP client: unlike `fetch`, it neither rewrites paths and headers nor decodes replies. */
export class Client {
  port = 0

  get url(): string {
    return `http://127.0.0.1:${this.port}`
  }

  /** Resolves as soon as the reply's headers arrive. */
  open(path: string, options: RequestOptions = {}): Promise<IncomingMessage> {
    const { method = 'GET', json, signal } = options
    const body = json === undefined ? options.body : JSON.stringify(json)
    const headers = {
      ...(json !== undefined && { 'content-type': 'application/json' }),
      ...(Array.isArray(body) && { 'transfer-encoding': 'chunked' }),
      ...(body !== undefined && !Array.isArray(body) && { 'content-length': Buffer.byteLength(body) }),
      ...options.headers,
    }
    // Keep-alive as in a browser, but on a connection of its own.
    const agent = new Agent({ keepAlive: true })
    return new Promise((resolve, reject) => {
      const req = request({ host: '127.0.0.1', port: this.port, path, method, headers, agent, signal })
      req.on('error', reject)
      req.on('response', (res) => resolve(res.on('close', () => agent.destroy())))
      for (const chunk of [body ?? []].flat()) req.write(chunk)
      if (!options.unfinished) req.end()
    })
  }

  async request(path: string, options?: RequestOptions): Promise<Reply> {
    const res = await this.open(path, options)
    const bytes = Buffer.concat(await res.toArray())
    return {
      status: res.statusCode!,
      statusText: res.statusMessage!,
      headers: res.headers,
      mock: res.headers['x-mock-name'] as string | undefined,
      bytes,
      get text() {
        return bytes.toString()
      },
      get json() {
        try {
          return JSON.parse(bytes.toString())
        } catch {
          return undefined
        }
      },
    }
  }

  get(path: string, headers?: Record<string, string>): Promise<Reply> {
    return this.request(path, { headers })
  }

  post(path: string, options?: RequestOptions): Promise<Reply> {
    return this.request(path, { method: 'POST', ...options })
  }

  /** The text that a mock answers with, or `undefined` if none does. */
  async mocked(path: string, options?: RequestOptions): Promise<string | undefined> {
    const reply = await this.request(path, options)
    return reply.mock === undefined ? undefined : reply.text
  }

  /** Opens a WebSocket as the app's own page would; rejects if the upgrade is refused. */
  connect(path: string, options?: SocketOptions): Promise<Socket> {
    return openSocket(`ws://127.0.0.1:${this.port}${path}`, { origin: this.url, ...options })
  }
}

/** Request options for a body of the given content type. */
export function typed(contentType: string, body: RequestOptions['body']): RequestOptions {
  return { headers: { 'content-type': contentType }, body }
}

/** Request options for a multipart form. A field with a file name is a file. */
export async function multipart(
  ...fields: [name: string, value: string | Buffer, fileName?: string][]
): Promise<{ headers: Record<string, string>; body: Buffer }> {
  const form = new FormData()
  for (const [name, value, fileName] of fields) {
    if (fileName) form.append(name, new Blob([value], { type: 'text/plain' }), fileName)
    else form.append(name, value.toString())
  }
  const encoded = new Response(form)
  const headers = { 'content-type': encoded.headers.get('content-type')! }
  return { headers, body: Buffer.from(await encoded.arrayBuffer()) }
}
