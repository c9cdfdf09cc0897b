import { element, find } from './dom.ts'

interface Exchange {
  ok: boolean
  status: string
  request: string
  mock?: string | undefined
}

/** Fills a panel's footer with its last request and the mock that answered. */
export function showExchange(panel: HTMLElement, { ok, status, request, mock = '' }: Exchange): void {
  find(panel, 'footer').replaceChildren(
    element('b', ok ? 'ok' : 'failed', status),
    element('span', 'request', request),
    element('span', 'mock', mock),
  )
}

/** Runs a panel's action, and shows its failure in that panel. */
export function attempt(panel: HTMLElement, action: () => Promise<void>): void {
  const problem = find(panel, '.problem')
  action().then(
    () => (problem.textContent = ''),
    (error: Error) => {
      if (error.name !== 'AbortError') problem.textContent = error.message
    },
  )
}
