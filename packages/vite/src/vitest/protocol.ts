// What passes between Vitest's own process (host/), a test file (test/) and the mocks that answer it (mocks/).
import type { MockServerPluginOptions } from '@mockdock/core'
import type { Host } from '@mockdock/core/adapter'

/** The key under which Vitest carries a `Setup` to each test file. */
export const SETUP_KEY = 'mockdock'
/** In browser mode, this header holds the JSON of a `Call` or a `Reply`, less its body. */
export const HEAD_HEADER = 'x-mockdock-head'

export interface ThreadSetup {
  options: MockServerPluginOptions
  host: Host
  /** Where to find the options that cannot be copied, such as functions. */
  code: { paths: string[][]; configFile: string | undefined; mode: string; project: string }
}

export type Setup =
  | { kind: 'disabled' }
  | { kind: 'browser'; relayPath: string }
  | { kind: 'node'; runtimeUrl: string; hostPath: string }

export type HeaderList = [string, string][]

export interface Call {
  method: string
  url: string
  headers: HeaderList
  body: Uint8Array | string | null
}

export type Reply =
  | { kind: 'answer'; status: number; statusText: string; headers: HeaderList; body: ReadableStream | null }
  | { kind: 'unmocked' | 'broken'; reason: string }

/** What Vitest's process tells a test file that connects: where the mocks listen, or why they do not. */
export type Lease = { path: string } | { failure: string }

/** The first line on each connection from a test file to the mocks. Only a link goes on with lines. */
export type SocketRole =
  | { kind: 'link' }
  | { kind: 'caught'; link: number; connection: number; isHttp2: boolean }
  | { kind: 'dialed'; dial: number }

/** On a link, a test file sends the id of each sandbox that it is done with, and gets these. */
export type LinkMessage =
  | { kind: 'ready'; link: number }
  | { kind: 'unmocked'; sandbox: string; message: string }
  | { kind: 'dial'; connection: number; dial: number }
  | { kind: 'fail'; connection: number; message: string; code: string | undefined }
