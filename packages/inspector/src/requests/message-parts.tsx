import type { VNode } from 'preact'
import { headerEntries } from '../server/headers.ts'
import type { CapturedBody, HeaderMap } from '../server/types.ts'
import { formatSize } from '../text/format.ts'
import { CodeBlock } from '../ui/code-block.tsx'
import { Section } from '../ui/split.tsx'

export function HeadersSection(props: {
  title: string
  headers: HeaderMap
  isClosed?: boolean
}): VNode | null {
  const entries = headerEntries(props.headers)
  if (entries.length === 0) return null
  return (
    <Section title={props.title} note={String(entries.length)} isClosed={props.isClosed}>
      <dl class="headers">
        {entries.map(([name, value], index) => (
          <div key={index}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Section>
  )
}

export function BodySection({ title, body }: { title: string; body: CapturedBody | null }): VNode | null {
  if (!body || body.size === 0) return null
  const isCut = body.isTruncated && !body.isBinary
  return (
    <Section title={title} note={formatSize(body.size) + (isCut ? ', of which the first 64 KB' : '')}>
      {body.isBinary ? (
        <p class="muted">Binary content is not shown.</p>
      ) : (
        <CodeBlock text={body.text} what={`the ${title.toLowerCase()}`} />
      )}
    </Section>
  )
}
