import type { VNode } from 'preact'
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks'
import { callApi } from '../server/call-api.ts'
import type { DraftChoices, MockDraft } from '../../../core/src/model/draft-types.ts'
import { CodeBlock } from '../ui/code-block.tsx'

const MAX_SHOWN = 50_000
const SCROLLS = { maxHeight: '7em', overflowY: 'auto', flexShrink: 0 }

interface Props {
  requestId: number
  onSaved: (file: string) => void
  onClose: () => void
}

function Choice(props: { isOn: boolean; onChange: (isOn: boolean) => void; children: string }): VNode {
  return (
    <label>
      <input
        type="checkbox"
        checked={props.isOn}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.children}
    </label>
  )
}

/** Shows the file that the server would write, and has it written. */
export function SaveDialog({ requestId, onSaved, onClose }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const [choices, setChoices] = useState<Required<Omit<DraftChoices, 'matchBody'>> & DraftChoices>({
    params: [],
    matchQuery: true,
    keep: [],
    answer: 'seen',
  })
  const [shown, setShown] = useState<{ draft: MockDraft; choices: DraftChoices }>()
  const [error, setError] = useState<string>()
  const [isSaving, setSaving] = useState(false)
  useLayoutEffect(() => dialog.current?.showModal(), [])
  useEffect(() => {
    let isWanted = true
    callApi<MockDraft>('POST', `requests/${requestId}/draft`, choices).then(
      (draft) => isWanted && setShown({ draft, choices }),
      (failure: Error) => isWanted && setError(failure.message),
    )
    return () => void (isWanted = false)
  }, [requestId, choices])

  async function save(event: Event): Promise<void> {
    event.preventDefault()
    setSaving(true)
    try {
      onSaved((await callApi<{ file: string }>('POST', `requests/${requestId}/save`, choices)).file)
      dialog.current?.close()
    } catch (failure) {
      setError((failure as Error).message)
      setSaving(false)
    }
  }

  const { draft } = shown ?? {}
  const { params, matchQuery, matchBody, answer, keep } = choices
  const choose = (change: DraftChoices): void => setChoices({ ...choices, ...change })
  // A copy of the choices asks for a new draft.
  const fetchAgain = (url: string): void =>
    void fetch(location.origin + url, { cache: 'reload' })
      .then((response) => response.arrayBuffer())
      .then(
        () => choose({}),
        (failure: Error) => setError(failure.message),
      )
  const lacking = draft?.leftOut.filter((what) => !draft.secrets.some(({ label }) => label === what)) ?? []
  const fault = error ?? draft?.refusal
  return (
    // The page's own keys must not act on what lies behind.
    <dialog
      ref={dialog}
      aria-label="Save as mock"
      onClose={onClose}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <form onSubmit={(event) => void save(event)}>
        <h2>
          Save as <code>{draft?.file ?? 'a mock'}</code>
        </h2>
        {draft && (
          <>
            <div class="choices">
              {draft.ids.map(({ position, text, name }) => (
                <Choice
                  key={position}
                  isOn={params.includes(position)}
                  onChange={(isOn) =>
                    choose({
                      params: isOn ? [...params, position] : params.filter((each) => each !== position),
                    })
                  }
                >
                  {`Use :${name} for ${text}`}
                </Choice>
              ))}
              {draft.hasQuery && (
                <Choice isOn={matchQuery} onChange={(isOn) => choose({ matchQuery: isOn })}>
                  Only for this query
                </Choice>
              )}
              {draft.hasBody && (
                <Choice isOn={matchBody ?? draft.matchBody} onChange={(isOn) => choose({ matchBody: isOn })}>
                  Only for this body
                </Choice>
              )}
              {draft.hasAnswer && (
                <Choice
                  isOn={answer === 'seen'}
                  onChange={(isOn) => choose({ answer: isOn ? 'seen' : 'empty' })}
                >
                  With the answer that was seen
                </Choice>
              )}
            </div>
            <CodeBlock text={draft.code} what="the code" most={MAX_SHOWN} />
            {!draft.hasAnswer && !draft.refusal && (
              <p class="muted">There was no real answer to keep, so the mock has an empty one to fill in.</p>
            )}
            {draft.secrets.length > 0 && (
              <>
                <p class="warn">These look like secrets, and are replaced unless you keep them.</p>
                <div class="choices" role="group" aria-label="Replaced values" style={SCROLLS}>
                  {draft.secrets.map(({ id, label, hint }) => (
                    <Choice
                      key={id}
                      isOn={keep.includes(id)}
                      onChange={(isOn) =>
                        choose({ keep: isOn ? [...keep, id] : keep.filter((each) => each !== id) })
                      }
                    >
                      {`Keep ${label}${hint && ` (${hint})`}`}
                    </Choice>
                  ))}
                </div>
              </>
            )}
            {lacking.length > 0 && <p class="warn">Left out: {lacking.join(', ')}.</p>}
          </>
        )}
        {fault && (
          <p class="bad" role="alert">
            {fault}
          </p>
        )}
        <footer>
          {draft?.cachedUrl && (
            <button type="button" onClick={() => fetchAgain(draft.cachedUrl!)}>
              Fetch it again
            </button>
          )}
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button class="primary" disabled={!draft?.file || shown?.choices !== choices || isSaving}>
            Save
          </button>
        </footer>
      </form>
    </dialog>
  )
}
