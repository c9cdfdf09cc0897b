import type { Client, Reply } from './client.ts'

/** A server's control API, called raw so that refusals can be looked at. */
export class Control {
  readonly #client: Client
  readonly #headers: Record<string, string>

  constructor(client: Client, headers: Record<string, string> = {}) {
    this.#client = client
    this.#headers = headers
  }

  call(method: string, route: string, json?: unknown): Promise<Reply> {
    return this.#client.request(`/__mock/api/${route}`, { method, json, headers: this.#headers })
  }

  /** The JSON of a call that must succeed. */
  async json(method: string, route: string, json?: unknown): Promise<any> {
    const reply = await this.call(method, route, json)
    if (reply.status !== 200) throw new Error(`${method} ${route} gave ${reply.status}: ${reply.text}`)
    return reply.json
  }

  get(route: string): Promise<any> {
    return this.json('GET', route)
  }

  async mock(url: string, method?: string): Promise<any> {
    const mocks: any[] = await this.get('mocks')
    return mocks.find((mock) => mock.url === url && (!method || mock.method.includes(method)))
  }

  async override(url: string, override: object): Promise<any> {
    return this.json('PUT', `mocks/${(await this.mock(url)).id}/override`, override)
  }

  /** The latest request, in full. */
  async last(): Promise<any> {
    return this.get(`requests/${(await this.get('requests?summary=true')).at(-1).id}`)
  }
}
