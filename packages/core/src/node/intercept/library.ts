import { createRequire } from 'node:module'
import type { HttpRequestEventMap } from '@mswjs/interceptors'
import type { Catcher } from './catcher.ts'

interface Library {
  '': typeof import('@mswjs/interceptors')
  '/ClientRequest': typeof import('@mswjs/interceptors/ClientRequest')
  '/XMLHttpRequest': typeof import('@mswjs/interceptors/XMLHttpRequest')
}

export type CaughtCall = HttpRequestEventMap['request'][0]

/** Loads at once, so that the very next call is caught. */
export function loadLibrary<Path extends keyof Library>(path: Path): Library[Path] {
  return createRequire(import.meta.url)(`@mswjs/interceptors${path}`) as Library[Path]
}

/** Answers or fails a call that the library caught. Otherwise the library sends it out. */
export async function settleCall(
  catcher: Catcher,
  { request, controller }: CaughtCall,
  signal: AbortSignal,
): Promise<void> {
  let response: Response | undefined
  try {
    response = await catcher.answer(request, signal)
  } catch (error) {
    if (signal.aborted) return
    // Clients other than `fetch` report the socket's own error, with its `code`.
    const fault = error instanceof TypeError && error.message === 'fetch failed' ? error.cause : error
    return controller.errorWith(fault instanceof Error ? fault : new Error(String(fault), { cause: fault }))
  }
  if (response) controller.respondWith(response)
}
