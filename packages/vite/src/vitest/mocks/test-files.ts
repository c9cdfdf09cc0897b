import { once } from 'node:events'
import http from 'node:http'
import type { HostedServer } from '@mockdock/core/adapter'
import { loadLinkServer, type LinkHandler } from '@mockdock/core/intercept'
import { controlPath, fetchControl } from '../control.ts'
import type { Unmocked } from '../protocol.ts'
import { describeUnmocked } from './answer-call.ts'

/** Serves the test files that are running: their calls, and the control API. */
export class TestFiles {
  readonly #mocks: HostedServer
  /** The sandboxes that exist, since a call has named them. */
  readonly #named = new Set<unknown>()
  readonly #path: string

  constructor(mocks: HostedServer, path: string) {
    this.#mocks = mocks
    this.#path = path
  }

  async listen(): Promise<void> {
    const { asLoopback, listenForCallers } = await loadLinkServer()
    const control = http.createServer({ keepAliveTimeout: 0 }, (request, response) => {
      this.#named.add(request.headers['x-mock-sandbox'])
      this.#mocks.middleware(request, response)
    })
    control.on('connection', asLoopback).listen(controlPath(this.#path))
    await Promise.all([
      once(control, 'listening'),
      listenForCallers<Unmocked>(this.#path, (send) => this.#admit(send)),
    ])
  }

  /** A file's notes are the ids of the sandboxes that it is done with. */
  #admit(send: (note: Unmocked) => void): LinkHandler {
    /** Those to drop if the file ends without saying so. */
    const sandboxes = new Set<string>()
    const drop = (sandbox: string): void => {
      sandboxes.delete(sandbox)
      if (!this.#named.delete(sandbox)) return
      const url = `http://localhost/__mock/api/sandboxes/${sandbox}`
      fetchControl(this.#path, url, { method: 'DELETE' }).catch(() => {})
    }
    return {
      onNote: drop,
      onClose: () => sandboxes.forEach(drop),
      mocksFor: ({ sandbox }) => {
        sandboxes.add(sandbox!)
        this.#named.add(sandbox)
        return [this.#mocks]
      },
      refuse: async ({ origin, sandbox = '' }, { method = 'GET', url = '/' }) => {
        const message = await describeUnmocked(this.#mocks.middleware, sandbox, method, origin, url)
        send({ sandbox, message })
        return new TypeError(message)
      },
    }
  }
}
