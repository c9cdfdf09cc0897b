import { Fragment, type VNode } from 'preact'
import { mockPath } from '../server/actions.ts'
import type { MockDetail, MockInfo } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { PlaceLink } from '../shared/place-link.tsx'
import { SendForm } from '../shared/send-form.tsx'
import { formatCount } from '../text/format.ts'
import { Methods } from '../ui/badges.tsx'
import { Detail, Section } from '../ui/split.tsx'
import { MockSwitch } from './mock-switch.tsx'
import { MockTags, SourceKind } from './mock-tags.tsx'
import { OverrideForm } from './override-form.tsx'
import { Rivals } from './rivals.tsx'
import { TryRequest } from './try-request.tsx'
import { TrySocket } from './try-socket.tsx'

export function MockPane({ mock, hits }: { mock: MockInfo; hits: number }): VNode {
  const detail = useLive<MockDetail>(mockPath(mock.id), ['mocks'], { version: String(hits) }).data
  const title = (
    <>
      <Methods names={mock.method} />
      {mock.url}
    </>
  )

  return (
    <Detail label="Mock details" title={title}>
      <p class="facts">
        <PlaceLink
          place={detail?.place ?? mock.file}
          owner={mock.source === 'added' ? undefined : mockPath(mock.id)}
        />
        <SourceKind mock={mock} />
        {mock.operation && <b>{mock.operation}</b>}
        {mock.summary && <span>{mock.summary}</span>}
        {mock.name && <span>{mock.name}</span>}
        <span class="muted">{formatCount(hits, 'hit')}</span>
        <MockTags mock={mock} />
      </p>
      <label class="facts">
        <MockSwitch mock={mock} /> Enabled
      </label>
      {detail && <Rivals mock={detail} />}
      <Fragment key={mock.id}>
        {mock.method.includes('WS') ? (
          <>
            <Section title="Push a message">
              <SendForm mockId={mock.id} />
            </Section>
            {!mock.protocol && <TrySocket mock={mock} />}
          </>
        ) : (
          <>
            <Section title="Override" note="until a reset or restart; the file is not changed">
              <OverrideForm mock={mock} lastAnswer={detail?.lastAnswer} />
            </Section>
            <TryRequest mock={mock} />
          </>
        )}
      </Fragment>
    </Detail>
  )
}
