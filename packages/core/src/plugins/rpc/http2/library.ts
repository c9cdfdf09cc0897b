import type * as http2 from 'node:http2'

/** Loaded on first use, since most servers never speak it. */
export const loadHttp2 = (): typeof http2 => process.getBuiltinModule('node:http2')

/** In megabytes. Past Node's default of 10, a connection with a few large messages refuses further calls. */
export const SESSION_OPTIONS = { maxSessionMemory: 1024 }
