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

/** What the mocks tell a test file of a call that none of them answers. */
export interface Unmocked {
  sandbox: string
  message: string
}
