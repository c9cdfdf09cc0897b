import type { Socket } from 'node:net'
import { text } from 'node:stream/consumers'
import { serveCaughtConnection, type HostedServer } from '@mockdock/core/adapter'
import { readFirstLine, readLines, writeLine } from '../lines.ts'
import type { Call, Greeting, News, Question } from '../protocol.ts'
import { answerCall, describeUnmocked } from './answer-call.ts'

interface Link {
  tell(news: News): void
  /** Those that its calls have named, and that may still exist. */
  sandboxes: Set<string>
}

const LOOPBACK = { remoteAddress: { value: '127.0.0.1' }, localAddress: { value: '127.0.0.1' } }

/** Serves the test files that are running: each has a link for messages, and a socket for each caught connection. */
export class TestFiles {
  readonly #mocks: HostedServer
  readonly #links = new Map<number, Link>()
  readonly #dials = new Map<number, (socket: Socket) => void>()
  #lastId = 0

  constructor(mocks: HostedServer) {
    this.#mocks = mocks
  }

  accept(socket: Socket): void {
    socket.on('error', () => socket.destroy())
    readFirstLine<Greeting>(socket, (greeting) => {
      if (greeting.kind === 'link') return this.#link(socket)
      if (greeting.kind === 'caught') return this.#serve(socket, greeting)
      socket.allowHalfOpen = false
      this.#dials.get(greeting.dial)?.(socket)
      this.#dials.delete(greeting.dial)
    })
  }

  #link(socket: Socket): void {
    const id = ++this.#lastId
    const link: Link = { tell: (news) => writeLine(socket, news), sandboxes: new Set() }
    this.#links.set(id, link)
    socket.allowHalfOpen = false
    socket.once('close', () => {
      this.#links.delete(id)
      for (const sandbox of link.sandboxes) this.#drop(link, sandbox)
    })
    readLines<Question>(socket, (question) => {
      if (question.kind === 'drop') return this.#drop(link, question.sandbox)
      link.sandboxes.add(new Map(question.call.headers).get('X-Mock-Sandbox')!)
      void this.#control(question.call).then((reply) =>
        link.tell({ ...reply, kind: 'control', id: question.id }),
      )
    })
    link.tell({ kind: 'ready', link: id })
  }

  #drop({ sandboxes }: Link, sandbox: string): void {
    if (!sandboxes.delete(sandbox)) return
    const url = `http://localhost/__mock/api/sandboxes/${sandbox}`
    void this.#control({ method: 'DELETE', url, headers: [], body: null })
  }

  async #control(call: Call): Promise<{ status: number; text: string }> {
    const reply = await answerCall(this.#mocks.middleware, call)
    if (reply.kind !== 'answer') return { status: 500, text: JSON.stringify({ error: reply.reason }) }
    return { status: reply.status, text: reply.body ? await text(reply.body) : '' }
  }

  #serve(socket: Socket, { link: id, connection, isHttp2 }: Greeting & { kind: 'caught' }): void {
    const link = this.#links.get(id)
    if (!link) return void socket.destroy()
    const fail = ({ message, code }: NodeJS.ErrnoException): void =>
      link.tell({ kind: 'fail', connection, message, code })
    // A local socket has neither addresses nor a way to be reset.
    Object.defineProperties(socket, LOOPBACK).resetAndDestroy = () => {
      fail(Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' }))
      return socket
    }
    const dial = (): Promise<Socket> =>
      new Promise((resolve) => {
        this.#dials.set(++this.#lastId, resolve)
        link.tell({ kind: 'dial', connection, dial: this.#lastId })
      })
    void serveCaughtConnection(
      socket,
      { isHttp2, dial, fail },
      {
        mocksFor: ({ sandbox }) => {
          link.sandboxes.add(sandbox!)
          return [this.#mocks]
        },
        refuse: async ({ origin, sandbox = '' }, { method = 'GET', url = '/' }) => {
          const message = await describeUnmocked(this.#mocks.middleware, sandbox, method, origin, url)
          link.tell({ kind: 'unmocked', sandbox, message })
          return new TypeError(message)
        },
      },
    )
  }
}
