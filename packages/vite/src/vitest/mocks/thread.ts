// The mocks of one Vitest project. Here they keep Node's globals and the real clock, whatever a DOM, fake timers
// or `vi.stubGlobal` do to a test's.
import { parentPort, workerData } from 'node:worker_threads'
import { createHostedServer } from '@mockdock/core/adapter'
import type { ThreadSetup } from '../protocol.ts'
import { optionsForTests } from '../test-options.ts'
import { wholeOptions } from './reload-options.ts'
import { TestFiles } from './test-files.ts'

const setup = workerData as ThreadSetup & { path: string }

const mocks = createHostedServer(optionsForTests(await wholeOptions(setup)), {
  ...setup.host,
  ownsProcess: true,
  hasPages: true,
})
// In a thread, `exit` ends only that, with whatever timers the mocks have left.
parentPort!.once('message', () => void mocks.close().finally(() => process.exit()))

await new TestFiles(mocks, setup.path).listen()
await mocks.ready
parentPort!.postMessage('ready')
