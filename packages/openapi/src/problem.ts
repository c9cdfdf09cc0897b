import type { ContractResponse } from '@mockdock/core/adapter'

/** A refusal in the format of RFC 9457. */
export function problem(status: number, title: string, detail: string, more?: object): ContractResponse {
  const body = JSON.stringify({ type: 'about:blank', title, status, detail, ...more })
  return { status, headers: { 'Content-Type': 'application/problem+json' }, body }
}
