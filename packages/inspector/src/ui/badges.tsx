import type { VNode } from 'preact'
import { formatCount } from '../text/format.ts'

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

/** What a request or a mock is for, where its url does not tell. Errors are marked, since they come with a 200. */
export function Operation({
  name,
  errors = 0,
}: {
  name?: string | undefined
  errors?: number
}): VNode | null {
  return name === undefined ? null : (
    <>
      {' '}
      <b>{name}</b> {errors > 0 && <span class="tag warn">{formatCount(errors, 'error')}</span>}
    </>
  )
}

/** gRPC's codes for the server's own faults: unknown, deadline, unimplemented, internal, unavailable, data loss. */
const SERVER_FAULTS = new Set([2, 4, 12, 13, 14, 15])

/** An RPC's own status, since its HTTP status is mostly 200 whatever has happened. */
export function RpcStatus({
  status,
  isShort,
}: {
  status: { code: number; name: string }
  isShort?: boolean
}): VNode {
  const { code, name } = status
  const tone = code === 0 ? 'good' : SERVER_FAULTS.has(code) ? 'bad' : 'warn'
  return (
    <span class={`status ${tone}`} title={`gRPC status ${code}, ${name}`}>
      {isShort ? name : `${code} ${name}`}
    </span>
  )
}
