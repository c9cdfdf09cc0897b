import type { MockClient } from '@mockdock/core/client'
import { START_RUN, type Run, type StartRun } from '@mockdock/page/stories'

const NO_MOCKS =
  "[mockdock] This story found no mocks running. Add 'mockdock/storybook' to the addons of .storybook/main. " +
  'For a portable story in Vitest, call useMocks() from mockdock/vite/vitest.'

/** Where `useMocks()` keeps the client of the test that is running. */
const TEST_MOCKS = Symbol.for('mockdock.vitest')

const globals = globalThis as { [START_RUN]?: StartRun; [TEST_MOCKS]?: { client: MockClient } }

function testClient(): MockClient {
  const client = globals[TEST_MOCKS]?.client
  if (!client) throw new Error(NO_MOCKS)
  return client
}

/** A portable story has no page of Storybook's, and its test has a new sandbox already. */
const IN_TEST: Run = {
  async use(mocks) {
    if (mocks.length > 0) await testClient().use(mocks as Parameters<MockClient['use']>[0])
  },
  async setScenes(scenes) {
    await testClient().setScenes(scenes)
  },
}

export const startRun = (): Run => globals[START_RUN]?.() ?? IN_TEST
