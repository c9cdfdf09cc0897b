import { Fragment, type VNode } from 'preact'
import { mockPath } from '../server/actions.ts'
import type { MockDetail, MockInfo } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { formatCount } from '../text/format.ts'
import { Methods } from '../ui/badges.tsx'
import { CodeBlock } from '../ui/code-block.tsx'
import { Detail, Section } from '../ui/split.tsx'
import { MockSwitch } from './mock-switch.tsx'
import { MockTags } from './mock-tags.tsx'
import { OverrideForm } from './override-form.tsx'
import { TryRequest } from './try-request.tsx'
import { TrySocket } from './try-socket.tsx'

export function MockPane({ mock, hits }: { mock: MockInfo; hits: number }): VNode {
  const place = useLive<MockDetail>(mockPath(mock.id), ['mocks']).data?.place
  const title = (
    <>
      <Methods names={mock.method} />
      {mock.url}
    </>
  )

  return (
    <Detail label="Mock details" title={title}>
      <p class="facts">
        <code>{place ?? mock.file}</code>
        {mock.name && <span>{mock.name}</span>}
        <span class="muted">{formatCount(hits, 'hit')}</span>
        <MockTags mock={mock} />
      </p>
      <label class="facts">
        <MockSwitch mock={mock} /> Enabled
      </label>
      <Fragment key={mock.id}>
        {mock.method.includes('WS') ? (
          <TrySocket mock={mock} />
        ) : (
          <>
            <Section title="Override" note="until a reset or restart; the file is not changed">
              <OverrideForm mock={mock} />
              {mock.override?.body !== undefined && (
                <CodeBlock text={JSON.stringify(mock.override.body)} what="the forced body" />
              )}
            </Section>
            <TryRequest mock={mock} />
          </>
        )}
      </Fragment>
    </Detail>
  )
}
