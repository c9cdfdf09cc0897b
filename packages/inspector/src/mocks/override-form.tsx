import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { forceAnswer } from '../server/actions.ts'
import type { MockDetail, MockInfo } from '../server/types.ts'
import { jsonFaultIn, parseExactly } from '../text/exact-json.ts'
import { indented } from '../text/json-layout.ts'
import { markTyping } from '../ui/split.tsx'

const numberOf = (text: string): number | undefined => (text === '' ? undefined : Number(text))

/** A text area turns every line break into LF. */
function withLineBreaksOf(original: string, text: string): string {
  return original.includes('\r\n') && !/(?<!\r)\n/.test(original) ? text.replaceAll('\n', '\r\n') : text
}

function bodyOf(text: string, format: string, original: string): unknown {
  if (text.trim() === '') return undefined
  if (format === 'text') return withLineBreaksOf(original, text)
  const value = parseExactly(text)
  // A string is sent as it is, so a JSON string keeps its quotes. So is `null`, which would mean no body.
  return typeof value === 'string' || value === null ? text : value
}

interface Props {
  mock: MockInfo
  lastAnswer: MockDetail['lastAnswer'] | undefined
}

/** The forced body, or else the last one sent, if all of it is known. */
function startingText({ mock: { override }, lastAnswer }: Props): string {
  const forced = override?.body
  if (forced !== undefined) return typeof forced === 'string' ? forced : indented(JSON.stringify(forced))
  return lastAnswer && !lastAnswer.body.isTruncated ? indented(lastAnswer.body.text) : ''
}

function hintFor({ mock: { override }, lastAnswer }: Props, isEdited: boolean): string {
  if (isEdited || override?.body !== undefined) return 'leave it empty for the mock’s own'
  if (!lastAnswer) return 'nothing was sent yet'
  const { isBinary, isTruncated } = lastAnswer.body
  return isBinary || isTruncated
    ? 'the last one was binary, or over 64 KB'
    : 'as last sent; edit it to force it'
}

export function OverrideForm(props: Props): VNode {
  const { id, override } = props.mock
  const editor = useRef<HTMLTextAreaElement>(null)
  const [edited, setEdited] = useState<string>()
  const [chosenFormat, setFormat] = useState<string>()
  const lastType = props.lastAnswer?.type ?? 'json'
  const isText = override?.body === undefined ? !lastType.includes('json') : typeof override.body === 'string'
  const format = chosenFormat ?? (isText ? 'text' : 'json')
  const fault = edited?.trim() && format === 'json' ? jsonFaultIn(edited) : undefined
  const [status, setStatus] = useState('')
  const [delay, setDelay] = useState('')
  useLayoutEffect(() => setStatus(String(override?.status ?? '')), [override?.status])
  useLayoutEffect(() => setDelay(String(override?.delay ?? '')), [override?.delay])
  const applied = useRef<{ text: string; json: string | undefined }>(undefined)
  const forcedJson = JSON.stringify(override?.body) as string | undefined
  // A reset or another client may change the forced body. Typing that was not applied outlasts only the latter.
  useLayoutEffect(() => {
    const isReplaced = (text?: string): boolean =>
      text === applied.current?.text && forcedJson !== applied.current?.json
    setEdited((text) => (forcedJson === undefined || isReplaced(text) ? undefined : text))
  }, [forcedJson])

  /** Text keeps the type that it was last sent with, which the mock's code may have set. */
  function typeOf(text: string): string | undefined {
    const isKept =
      format === 'text' &&
      !props.lastAnswer?.body.isBinary &&
      text.trim() !== '' &&
      lastType.includes('/') &&
      !/[/+]json\b/.test(lastType)
    return isKept ? lastType : undefined
  }

  function apply(event: Event): void {
    event.preventDefault()
    if (fault) {
      markTyping(event, true)
      editor.current?.focus()
      return editor.current?.setSelectionRange(fault.offset, fault.offset + 1)
    }
    const head = { status: numberOf(status), delay: numberOf(delay) }
    // A body that was only shown stays the mock's own.
    if (edited === undefined) return forceAnswer(id, head)
    const body = bodyOf(edited, format, startingText(props))
    applied.current = { text: edited, json: JSON.stringify(body) }
    forceAnswer(id, { ...head, body, type: typeOf(edited) })
  }

  function remove(event: Event): void {
    markTyping(event, false)
    setStatus('')
    setDelay('')
    setEdited(undefined)
    // The switch is no part of this form, and stays as it is.
    forceAnswer(id, { status: undefined, delay: undefined, body: undefined, type: undefined })
  }

  return (
    <form class="fields" onSubmit={apply}>
      <label class="short">
        Status
        <input
          type="number"
          min={200}
          max={999}
          placeholder="Its own"
          value={status}
          onInput={(event) => setStatus(event.currentTarget.value)}
        />
      </label>
      <label class="short">
        Delay (ms)
        <input
          type="number"
          min={0}
          placeholder="Its own"
          value={delay}
          onInput={(event) => setDelay(event.currentTarget.value)}
        />
      </label>
      <label class="short">
        Body as
        <select value={format} onChange={(event) => setFormat(event.currentTarget.value)}>
          <option value="json">JSON</option>
          <option value="text">Text</option>
        </select>
      </label>
      <label class="full">
        <span>
          Forced body <small>({hintFor(props, edited !== undefined)})</small>
        </span>
        <textarea
          ref={editor}
          rows={Math.min(12, Math.max(3, (edited ?? startingText(props)).split('\n').length))}
          spellcheck={false}
          aria-invalid={fault !== undefined}
          value={edited ?? startingText(props)}
          onInput={(event) => setEdited(event.currentTarget.value)}
        />
      </label>
      {fault && (
        <p class="full bad" role="alert">
          Line {fault.line}, column {fault.column}: {fault.reason}.
        </p>
      )}
      <button>Apply</button>
      <button type="button" onClick={remove}>
        Remove
      </button>
    </form>
  )
}
