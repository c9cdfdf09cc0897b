import type { IncomingMessage } from 'node:http'
import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import { wantsPreflight } from '../../engine/match/claims.ts'
import { httpCandidates } from '../../engine/match/own-mocks.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { SandboxInfo } from '../../model/api-types.ts'
import type { SandboxOptions } from '../../model/sandbox-options.ts'
import { Sandbox, type SandboxParts } from './sandbox.ts'

const ID = /^\w[\w.:-]{0,127}$/

/** The sandboxes of one server. */
export class Sandboxes {
  readonly #byId = new Map<string, Sandbox>()
  readonly #parts: SandboxParts
  readonly #settings: Required<SandboxOptions>
  readonly #onChange: () => void
  #isClosed = false

  constructor(parts: SandboxParts, settings: Required<SandboxOptions>, onChange: () => void) {
    this.#parts = parts
    this.#settings = settings
    this.#onChange = onChange
  }

  list(): SandboxInfo[] {
    return [...this.#byId.values()].map(({ info }) => info)
  }

  find(id: string): Sandbox | undefined {
    return this.#byId.get(id)
  }

  /** Makes it on first use, or throws an `HttpError`. */
  open(id: string): Sandbox {
    return this.#byId.get(id) ?? this.#create(id)
  }

  /** A browser names no sandbox in a preflight, so one that has added a mock for the request speaks for it. */
  answering(preflight: IncomingMessage): Sandbox | undefined {
    const { path } = parseRequestPath(preflight.url ?? '/')
    return [...this.#byId.values()].find(({ current }) => {
      const found = httpCandidates(this.#parts.engine.catalog, current, path)
      return found[0]?.mock.traits.rank?.tier === 'added' && wantsPreflight(found, preflight, current)
    })
  }

  async drop(id: string, reason = 'The sandbox was dropped'): Promise<void> {
    const sandbox = this.#byId.get(id)
    this.#byId.delete(id)
    this.#onChange()
    await sandbox?.close(reason)
  }

  /** An edit reaches a sandbox with its next request, which an open socket never sends. */
  followEdit(): void {
    for (const { rooms, files } of this.#byId.values()) if (!rooms.isEmpty) void files.ensure([])
  }

  async closeRooms(): Promise<void> {
    await Promise.all([...this.#byId.values()].map(({ rooms }) => rooms.close()))
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all([...this.#byId.keys()].map((id) => this.drop(id, 'The server is closing')))
  }

  #create(id: string): Sandbox {
    const { max, idleSeconds } = this.#settings
    if (!ID.test(id)) {
      throw new HttpError(
        400,
        `The sandbox id ${showValue(id)} is malformed. In X-Mock-Sandbox or the cookie mockdock-sandbox, give 1 to 128 ` +
          'of A-Z, a-z, 0-9 and "_", with ".", ":" and "-" after the first.',
      )
    }
    if (this.#isClosed) throw new HttpError(503, 'The mock server is closing.')
    if (this.#byId.size >= max) {
      throw new HttpError(
        429,
        `There is no room for the sandbox "${id}": the limit is ${max}. Drop one with DELETE /__mock/api/sandboxes/:id, or raise sandboxes.max.`,
      )
    }
    const sandbox = new Sandbox(id, this.#parts, idleSeconds, () => {
      this.#parts.logger.write('info', `Dropped the sandbox "${id}", which was idle for ${idleSeconds} s.`)
      void this.drop(id)
    })
    this.#byId.set(id, sandbox)
    this.#onChange()
    return sandbox
  }
}
