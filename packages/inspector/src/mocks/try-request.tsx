import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { MockInfo } from '../server/types.ts'
import { formatDuration, formatUrl } from '../text/format.ts'
import { Status } from '../ui/badges.tsx'
import { BodySection, HeadersSection } from '../requests/message-parts.tsx'
import { Section } from '../ui/split.tsx'
import { samplePath } from './sample-path.ts'
import { sendTrial, takesBody, type Trial, type TrialAnswer } from './send-trial.ts'

const COMMON_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

export function TryRequest({ mock }: { mock: MockInfo }): VNode {
  const methods = mock.method.includes('*') ? COMMON_METHODS : mock.method
  const [trial, setTrial] = useState<Trial>({
    method: methods[0] ?? 'GET',
    path: samplePath(mock.url),
    headers: mock.scene[0] ? `X-Mock-Scene: ${mock.scene[0]}` : '',
    body: '',
  })
  const [answer, setAnswer] = useState<TrialAnswer | undefined>(undefined)
  const [error, setError] = useState('')
  const [running, setRunning] = useState<AbortController | undefined>(undefined)
  useEffect(() => () => running?.abort(), [running])

  const bind = (name: keyof Trial): object => ({
    value: trial[name],
    spellcheck: false,
    onInput: (event: Event) => setTrial({ ...trial, [name]: (event.target as HTMLInputElement).value }),
  })

  function sendOrStop(event: Event): void {
    event.preventDefault()
    if (running) return running.abort()
    const controller = new AbortController()
    setRunning(controller)
    setAnswer(undefined)
    setError('')
    void sendTrial(trial, controller.signal, setAnswer)
      .catch((failure: Error) => controller.signal.aborted || setError(failure.message))
      .finally(() => setRunning(undefined))
  }

  const answeredBy = answer?.headers['x-mock-name']
  return (
    <>
      <Section title="Try it">
        <form class="fields" onSubmit={sendOrStop}>
          <label>
            Method
            <select {...bind('method')}>
              {methods.map((method) => (
                <option key={method}>{method}</option>
              ))}
            </select>
          </label>
          <label class="wide">
            Path
            <input required {...bind('path')} />
          </label>
          <button class="primary">{running ? 'Stop' : 'Send'}</button>
          <label class="full">
            Headers
            <textarea rows={2} placeholder="name: value" {...bind('headers')} />
          </label>
          {takesBody(trial.method) && (
            <label class="full">
              Body
              <textarea rows={4} placeholder="JSON, unless you set a Content-Type" {...bind('body')} />
            </label>
          )}
        </form>
        <output class="outcome">
          {answer && (
            <>
              <Status code={answer.status} />
              <span class="muted">{formatDuration(answer.duration)}</span>
              {answeredBy && <code>{formatUrl(String(answeredBy))}</code>}
            </>
          )}
          {error && <span class="bad">{error}</span>}
        </output>
      </Section>
      {answer && <BodySection title="Response body" body={answer.body} />}
      {answer && <HeadersSection title="Response headers" headers={answer.headers} isClosed />}
    </>
  )
}
