// The mocks of one Vitest project. Here they keep Node's globals and the real clock, whatever a DOM, fake timers
// or `vi.stubGlobal` do to a test's.
import { once } from 'node:events'
import { createServer } from 'node:net'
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
// A mock may not call it, and the core refuses it on their behalf until it is closed.
parentPort!.once('message', () => void mocks.close().finally(() => process.exit()))

const files = new TestFiles(mocks)
await once(
  createServer({ allowHalfOpen: true }, (socket) => files.accept(socket)).listen(setup.path),
  'listening',
)
await mocks.ready
parentPort!.postMessage('ready')
