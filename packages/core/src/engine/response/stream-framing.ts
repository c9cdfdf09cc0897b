import { stringifyJson } from '../../base/json/exact-json.ts'
import { mediaTypeOf } from '../request/body-kind.ts'
import { bytesOf, isBytes } from './body-value.ts'
import { formatEvent } from './sse-format.ts'

/** Turns one item of a stream into what is sent for it. */
export type Framing = (chunk: unknown) => string | Uint8Array

const JSON_LINES = /[/+](?:x-)?(?:nd-?json|ld-?json|jsonl|json-?lines|jsonstream|json-stream|stream\+json)$/
const EVENT_FIELDS = ['data', 'event', 'id', 'retry', 'comment']
const FORMATTED = /^[\ufeff\r\n]*(?:data|event|id|retry):|^:.*[\r\n]|\n\r?\n$/

function records(before: string): Framing {
  return (chunk) =>
    typeof chunk === 'string' || isBytes(chunk) || chunk === undefined
      ? bytesOf(chunk)
      : `${before}${stringifyJson(chunk)}\n`
}

function isMessage(chunk: unknown): chunk is object {
  return (
    typeof chunk === 'object' &&
    chunk !== null &&
    'data' in chunk &&
    Object.keys(chunk).every((name) => EVENT_FIELDS.includes(name))
  )
}

/** A line break that keeps a stream alive, or the first letters of a field. Among words, either is a word. */
function mayStartEvent(text: string): boolean {
  return (
    /^[\r\n]*:|^[\r\n]+$/.test(text) || ['data', 'event', 'id', 'retry'].some((name) => name.startsWith(text))
  )
}

/** Text that is already in the event format is sent as it is, up to the end of its event. */
function events(): Framing {
  let tail = '\n\n'
  let isWords = false
  return (chunk) => {
    if (chunk === undefined || chunk === '') return ''
    if (isBytes(chunk)) {
      tail = ''
      return bytesOf(chunk)
    }
    if (typeof chunk !== 'string') return formatEvent(isMessage(chunk) ? chunk : { data: chunk })
    const isMidEvent = !/(?:\n\n|\r\r|\n\r\n)$/.test(tail)
    if (!isMidEvent && !FORMATTED.test(chunk) && (isWords || !mayStartEvent(chunk))) {
      isWords = true
      return formatEvent({ data: chunk })
    }
    tail = (tail + chunk).slice(-3)
    return chunk
  }
}

/** Nothing for a type that has no way to set items apart. */
export function framingFor(contentType: string | undefined): Framing | undefined {
  const type = mediaTypeOf(contentType)
  if (type === 'text/event-stream') return events()
  if (/[/+]json-seq$/.test(type)) return records('\x1e')
  return JSON_LINES.test(type) ? records('') : undefined
}
