import type { ComponentChildren, VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { copy } from './clipboard.ts'
import { layOutJson } from '../text/json-layout.ts'
import { IconButton } from './icon.tsx'

/** Past this, an element for each token makes the page stutter. */
const MAX_COLOURED_TOKENS = 6000

function toneOf(token: string, next: string | undefined): string | undefined {
  if (token.startsWith('"')) return next === ':' ? 'info' : 'good'
  return /^[\w-]/.test(token) ? 'warn' : undefined
}

function layOut(text: string): ComponentChildren {
  const layout = layOutJson(text)
  if (!layout) return text
  const { tokens, indents } = layout
  const pieces = tokens.map((token, index) => indents[index] + token)
  if (tokens.length > MAX_COLOURED_TOKENS) return pieces.join('')
  return pieces.map((piece, index) => {
    const tone = toneOf(tokens[index]!, tokens[index + 1])
    return tone ? <span class={tone}>{piece}</span> : piece
  })
}

/** Shows text as it is, and JSON indented and coloured. Past `most` characters, only a copy has the rest. */
export function CodeBlock({
  text,
  what,
  most = Infinity,
}: {
  text: string
  what: string
  most?: number
}): VNode {
  const content = useMemo(() => (text.length > most ? `${text.slice(0, most)}…` : layOut(text)), [text, most])
  return (
    <div class="code-block">
      <pre>{content}</pre>
      <IconButton icon="copy" label={`Copy ${what}`} onClick={() => void copy({ text, leftOut: [] }, what)} />
    </div>
  )
}
