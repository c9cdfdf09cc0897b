import type { SocketMessage, SocketPeer } from '../calls.ts'
import { reachTest } from '../in-reach.ts'
import { asSent } from './ask.ts'
import { urlOf, type Link } from './link.ts'
import { nextTask } from '../next-task.ts'
import { UNMOCKED } from '../real-socket.ts'
import { catchNew, lookAlike, passEvents } from './stand-in.ts'

const [CONNECTING, OPEN, CLOSING, CLOSED] = [0, 1, 2, 3]
const NO_STATUS = 1005
const ABNORMAL = 1006
const MAX_REASON_BYTES = 123
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

/** A copy, as the app may use its buffer again. */
function messageOf(data: unknown): SocketMessage | Promise<SocketMessage> {
  if (data instanceof Blob) return data.arrayBuffer().then((buffer) => new Uint8Array(buffer))
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice()
  return data instanceof ArrayBuffer ? new Uint8Array(data.slice(0)) : String(data)
}

function checkClose(code: number | undefined, reason: string): void {
  if (code !== undefined && code !== 1000 && !(code >= 3000 && code <= 4999))
    throw new DOMException(
      `The close code must be 1000, or from 3000 to 4999, not ${code}.`,
      'InvalidAccessError',
    )
  if (new TextEncoder().encode(reason).length > MAX_REASON_BYTES)
    throw new DOMException(`The close reason may have at most ${MAX_REASON_BYTES} bytes.`, 'SyntaxError')
}

/** Puts a real socket behind one that no mock took. */
function passOn(real: WebSocket, socket: EventTarget, members: { binaryType: BinaryType }): void {
  real.binaryType = members.binaryType
  const own = real as unknown as Record<string, any>
  for (const name of ['readyState', 'protocol', 'extensions', 'bufferedAmount', 'binaryType'])
    Object.defineProperty(members, name, {
      get: () => own[name],
      set(value) {
        own[name] = value
      },
    })
  // The app's patches of the prototype have seen these calls already.
  for (const name of ['send', 'close'] as const) Object.assign(members, { [name]: NATIVE[name].bind(real) })
  passEvents(real, socket)
}

// oxlint-disable-next-line typescript/unbound-method
const NATIVE = { WebSocket, send: WebSocket.prototype.send, close: WebSocket.prototype.close }

function openSocket(
  link: Link,
  url: URL,
  protocols: string[],
  kind: Parameters<typeof lookAlike>[0],
): EventTarget {
  let mock: SocketPeer | undefined
  // Each direction keeps its order, though a Blob takes time to read.
  let sent: Promise<unknown> = Promise.resolve()
  const inTurn = (step: () => unknown): void =>
    void (sent = sent.then(nextTask).then(step).catch(reportError))
  const members = {
    url: url.href,
    readyState: CONNECTING,
    protocol: '',
    extensions: '',
    bufferedAmount: 0,
    binaryType: 'blob' as BinaryType,
    send(data: unknown) {
      if (members.readyState === CONNECTING)
        throw new DOMException('Still in CONNECTING state.', 'InvalidStateError')
      if (members.readyState !== OPEN) return
      const message = messageOf(data)
      inTurn(async () => mock!.send(await message))
    },
    close(givenCode?: unknown, givenReason: unknown = '') {
      const code = givenCode === undefined ? undefined : Math.round(Number(givenCode))
      const reason = String(givenReason)
      checkClose(code, reason)
      if (members.readyState > OPEN) return
      members.readyState = CLOSING
      if (!mock) return void nextTask().then(fail)
      const status = code ?? (reason ? 1000 : NO_STATUS)
      inTurn(() => {
        mock!.close(status, reason)
        client.close(status, reason)
      })
    },
  }
  const socket = lookAlike(kind, members)

  function end(code: number, reason: string, hasFailed?: boolean): void {
    if (members.readyState === CLOSED) return
    members.readyState = CLOSED
    if (hasFailed) socket.dispatchEvent(new Event('error'))
    socket.dispatchEvent(new CloseEvent('close', { code, reason, wasClean: code !== ABNORMAL }))
  }
  const fail = (): void => end(ABNORMAL, '', true)

  const client: SocketPeer = {
    send(message) {
      const copy = typeof message === 'string' ? message : new Uint8Array(message).buffer
      void nextTask().then(() => {
        if (members.readyState !== OPEN) return
        const data =
          typeof copy === 'string' || members.binaryType === 'arraybuffer' ? copy : new Blob([copy])
        socket.dispatchEvent(new MessageEvent('message', { data, origin: url.origin }))
      })
    },
    close: (code, reason) => void nextTask().then(() => end(code, reason)),
  }

  async function connect(): Promise<void> {
    await link.relayStarted
    const mocks = await link.mocks
    await nextTask()
    if (members.readyState !== CONNECTING) return
    const headers: Record<string, string> = {
      connection: 'Upgrade',
      upgrade: 'websocket',
      'sec-websocket-version': '13',
    }
    if (protocols.length > 0) headers['sec-websocket-protocol'] = protocols.join(', ')
    const call = await asSent(link, { method: 'GET', url, headers }, { credentials: 'include', referrer: '' })
    const peer = await mocks?.connect(call, client)
    if (members.readyState !== CONNECTING) return peer?.close(ABNORMAL, '')
    if (!peer) return passOn(new NATIVE.WebSocket(url, protocols), socket, members)
    mock = peer
    members.protocol = peer.protocol
    members.readyState = OPEN
    socket.dispatchEvent(new Event('open'))
  }
  connect().catch(fail)
  return socket
}

/** The build includes this only when there is a WebSocket mock, or a story may add one. */
export function catchWebSocket(
  link: Link,
  reaches = reachTest(link.setup.reach.sockets!, link.setup.reach.origins, link.page.folder),
): void {
  globalThis.WebSocket = catchNew(WebSocket, ([target, asked = [], mark], kind) => {
    const url = urlOf(urlOf(target)?.href.replace(/^http/, 'ws') ?? target)
    if (mark === UNMOCKED || !reaches(url)) return undefined
    const protocols: string[] = (Object(asked) === asked ? [...asked] : [asked]).map(String)
    const isValid =
      !url.href.includes('#') &&
      protocols.every((each, index) => TOKEN.test(each) && protocols.indexOf(each) === index)
    // The browser refuses the others in its own words.
    return isValid ? openSocket(link, url, protocols, kind) : undefined
  })
}
