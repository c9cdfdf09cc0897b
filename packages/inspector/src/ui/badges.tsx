import type { VNode } from 'preact'

const METHOD_TONES = new Map([
  ['GET', 'good'],
  ['POST', 'info'],
  ['PUT', 'warn'],
  ['PATCH', 'warn'],
  ['DELETE', 'bad'],
  ['WS', 'scene'],
])

export function Methods({ names }: { names: readonly string[] }): VNode {
  return (
    <span class="methods" title={names.length > 2 ? names.join(', ') : undefined}>
      {names.map((name) => (
        <span key={name} class={METHOD_TONES.get(name)}>
          {name === '*' ? 'ANY' : name}{' '}
        </span>
      ))}
    </span>
  )
}

export function Status({ code }: { code: number | null }): VNode {
  if (code === null) return <span class="status muted">–</span>
  const tone = code >= 500 ? 'bad' : code >= 400 ? 'warn' : code >= 300 ? 'info' : 'good'
  return <span class={`status ${tone}`}>{code}</span>
}
