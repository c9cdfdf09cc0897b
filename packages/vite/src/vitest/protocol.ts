// What passes between Vitest's own process (host/), a test file (test/) and the mocks that answer it (mocks/).
import type { MockServerPluginOptions } from '@mockdock/core'
import type { Host } from '@mockdock/core/adapter'
import type { NearMiss } from '@mockdock/core/client'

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
  | { kind: 'node'; linkUrl: string; threadUrl: string; thread: ThreadSetup }

export type HeaderList = [string, string][]

export interface Call {
  method: string
  url: string
  headers: HeaderList
  body: Uint8Array | null
}

export type Reply =
  | { kind: 'answer'; status: number; statusText: string; headers: HeaderList; body: ReadableStream | null }
  | { kind: 'unmocked'; nearMisses: NearMiss[] }
  | { kind: 'broken'; reason: string }

export type ThreadNews =
  | { kind: 'ready' }
  | { kind: 'closed' }
  | { kind: 'log'; level: 'info' | 'warn' | 'error'; line: string }

/** A test file's way to the mocks. */
export interface Link {
  readonly ready: Promise<void>
  send(call: Call, signal?: AbortSignal): Promise<Reply>
  close(): Promise<void>
}

/** What differs between Node and a browser. */
export interface Runtime {
  connect(): Link
  /** Hands `handle` each call that the test makes, and returns the undo. With no response, the call goes out. */
  intercept(handle: (request: Request) => Promise<Response | undefined>): () => void
  /** Names the sandbox for what `intercept` cannot see. */
  enter?(sandbox: string | undefined): void
}
