import { sandbox } from '../server/call-api.ts'
import type { CapturedBody, HeaderMap } from '../server/types.ts'
import { ownUrl } from './sample-path.ts'

const MAX_BYTES = 64 * 1024

export interface Trial {
  method: string
  path: string
  /** One `name: value` a line. */
  headers: string
  body: string
}

export interface TrialAnswer {
  status: number
  /** Milliseconds until the headers came. */
  duration: number
  headers: HeaderMap
  body: CapturedBody | null
}

export const takesBody = (method: string): boolean => method !== 'GET' && method !== 'HEAD'

function requestOf({ method, path, headers: lines, body }: Trial): Request {
  const headers = new Headers()
  for (const line of lines.split('\n').filter((line) => line.trim())) {
    const [, name, value] = /^\s*([\w-]+)\s*:(.*)$/.exec(line) ?? []
    if (!name) throw new Error(`"${line}" is not a header. Write it as "name: value".`)
    headers.append(name, value ?? '')
  }
  const chosen = sandbox.get()
  if (chosen !== undefined && !headers.has('X-Mock-Sandbox')) headers.set('X-Mock-Sandbox', chosen)
  const hasBody = takesBody(method) && body !== ''
  if (hasBody && !headers.has('Content-Type')) headers.set('Content-Type', 'application/json')
  return new Request(ownUrl(path), {
    method,
    headers,
    body: hasBody ? body : null,
    cache: 'no-store',
    redirect: 'manual',
  })
}

/** Reports the answer as it grows, so that a stream can be watched. Stops reading at 64 KB. */
export async function sendTrial(
  trial: Trial,
  signal: AbortSignal,
  report: (answer: TrialAnswer) => void,
): Promise<void> {
  const start = performance.now()
  const response = await fetch(requestOf(trial), { signal })
  if (response.type === 'opaqueredirect')
    throw new Error('The answer is a redirect, which browsers hide from a page. See it under Requests.')
  const head = {
    status: response.status,
    duration: performance.now() - start,
    headers: Object.fromEntries(response.headers),
  }
  report({ ...head, body: null })

  const reader = response.body?.getReader()
  const decoder = new TextDecoder()
  let text = ''
  let size = 0
  while (reader && size <= MAX_BYTES) {
    const { value } = await reader.read()
    if (!value) return
    text += decoder.decode(value.subarray(0, MAX_BYTES - size), { stream: true })
    size += value.length
    const isBinary = text.includes('\0') || text.includes('\uFFFD')
    const stated = Number(response.headers.get('Content-Length'))
    report({ ...head, body: { text, size: Math.max(size, stated), isBinary, isTruncated: size > MAX_BYTES } })
  }
  await reader?.cancel()
}
