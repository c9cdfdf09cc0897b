import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { asCurl } from '../copy/as-curl.ts'
import { mockPath } from '../server/actions.ts'
import { callApi } from '../server/call-api.ts'
import { reachesFiles } from '../server/connection.ts'
import type { MockDraft, MockInfo, MockSource, RequestDetail } from '../server/types.ts'
import { PlaceLink } from '../shared/place-link.tsx'
import { copy } from '../ui/clipboard.ts'
import { linkTo } from '../ui/route.ts'
import { useStore } from '../ui/store.ts'
import { notify } from '../ui/toast.tsx'
import { SaveDialog } from './save-dialog.tsx'

/** A mock file goes before these. */
const GENERATED: readonly MockSource[] = ['contract', 'proto', 'graphql', 'database', 'resource', 'msw']

function copyAsMock(id: number): void {
  callApi<MockDraft>('POST', `requests/${id}/draft`).then(
    ({ code, leftOut }) => copy({ text: code, leftOut }, 'a mock file'),
    (error: Error) => notify(error.message, 'bad'),
  )
}

export function RequestActions({ request, mocks }: { request: RequestDetail; mocks: MockInfo[] }): VNode {
  const [isSaving, setSaving] = useState(false)
  const [savedFile, setSavedFile] = useState<string>()
  const answerer = mocks.find(({ id }) => id === request.mockId)
  const saved = mocks.find(({ file }) => file === savedFile)
  const canSave =
    useStore(reachesFiles) && (request.source !== 'mock' || GENERATED.includes(answerer?.source ?? 'code'))

  return (
    <>
      <p class="facts">
        {canSave && (
          <button
            class={request.source === 'mock' || savedFile ? '' : 'primary'}
            onClick={() => setSaving(true)}
          >
            Save as mock
          </button>
        )}
        {!request.isWebSocket && !request.rpcStatus && (
          <button onClick={() => void copy(asCurl(request, location.origin), 'a command for bash or zsh')}>
            Copy as curl
          </button>
        )}
        <button onClick={() => copyAsMock(request.id)}>Copy as mock</button>
      </p>
      {savedFile && (
        <p class="facts saved" role="status">
          <span class="good">Saved as</span>
          <PlaceLink place={savedFile} owner={saved && mockPath(saved.id)} />
          {saved && <a href={linkTo('mocks', saved.id)}>Show the mock</a>}
        </p>
      )}
      {isSaving && (
        <SaveDialog requestId={request.id} onSaved={setSavedFile} onClose={() => setSaving(false)} />
      )}
    </>
  )
}
