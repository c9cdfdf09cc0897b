import type { APIRequestContext } from '@playwright/test'

/** As much of `fetch` as the client needs, for a server whose certificate Node's own would refuse. */
export function fetchThrough(
  request: APIRequestContext,
): (url: string, init: RequestInit) => Promise<Response> {
  return async (url, { method, headers, body }) => {
    const response = await request.fetch(url, {
      method,
      headers: headers as Record<string, string>,
      data: body,
    })
    return new Response(await response.text(), { status: response.status() })
  }
}
