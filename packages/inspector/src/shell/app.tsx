import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { MocksView, showOverriddenMocks } from '../mocks/mocks-view.tsx'
import { RequestsView } from '../requests/requests-view.tsx'
import { ScenesView } from '../scenes/scenes-view.tsx'
import { connection, refusal } from '../server/connection.ts'
import type { MockInfo, ProblemInfo, RequestSummary, SceneInfo } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { StateView } from '../state/state-view.tsx'
import { useStore } from '../ui/store.ts'
import { Toast } from '../ui/toast.tsx'
import { route } from '../ui/route.ts'
import { TopBar } from './top-bar.tsx'
import { useShortcuts } from './use-shortcuts.ts'

export function App(): VNode {
  const { view, selected } = useStore(route)
  const isLost = useStore(connection) === 'lost'
  const whyLost = useStore(refusal) ?? 'The server is gone. Start it again, and this page will reconnect.'
  const requests = useLive<RequestSummary[]>('requests?summary=true', ['requests'])
  const mocks = useLive<MockInfo[]>('mocks?lineage=true', ['mocks'])
  const scenes = useLive<SceneInfo>('scenes', ['scenes', 'mocks'])
  const problems = useLive<ProblemInfo[]>('problems', ['problems', 'mocks']).data ?? []
  const overrideCount = useMemo(() => mocks.data?.filter((mock) => mock.override).length ?? 0, [mocks.data])
  const error = requests.error ?? mocks.error ?? scenes.error
  useShortcuts()

  return (
    <>
      <TopBar
        current={view}
        counts={{
          requests: requests.data?.length,
          mocks: mocks.data?.length,
          scenes: scenes.data?.available.length,
        }}
        errorCount={problems.filter(({ level }) => level === 'error').length}
        overrideCount={overrideCount}
        activeScenes={scenes.data?.active ?? []}
        onShowOverrides={showOverriddenMocks}
      />
      {(isLost || error) && (
        <p class="notice" role="alert">
          {isLost ? whyLost : error}
        </p>
      )}
      <main>
        {view === 'requests' && requests.data && (
          <RequestsView requests={requests.data} mocks={mocks.data ?? []} selected={selected} />
        )}
        {view === 'mocks' && mocks.data && (
          <MocksView mocks={mocks.data} problems={problems} selected={selected} />
        )}
        {view === 'scenes' && scenes.data && <ScenesView scenes={scenes.data} mocks={mocks.data ?? []} />}
        {view === 'state' && <StateView selected={selected} />}
      </main>
      <Toast />
    </>
  )
}
