import type { Session } from '../../shared/types.ts'
import { callApi } from '../api.ts'
import { find } from '../dom.ts'
import { attempt } from '../feedback.ts'

export function mountSession(panel: HTMLElement, onChange: () => void): void {
  const form = find<HTMLFormElement>(panel, 'form')
  const signedIn = find(panel, '.signed-in')

  function call(method: string, body?: object): void {
    attempt(panel, async () => {
      const { desk } = await callApi<Session>(panel, method, '/api/session', { body })
      form.hidden = desk !== null
      signedIn.hidden = desk === null
      find(signedIn, 'strong').textContent = desk
      if (method !== 'GET') onChange()
    })
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault()
    call('POST', Object.fromEntries(new FormData(form)))
  })
  find(signedIn, 'button').addEventListener('click', () => call('DELETE'))
  call('GET')
}
