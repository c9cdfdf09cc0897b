// The mocks of one test file. In a thread of their own they keep Node's globals and the real clock, whatever
// a DOM, fake timers or `vi.stubGlobal` do to the test's.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads'
import { createHostedServer } from '@mockdock/core/adapter'
import type { Call, ThreadNews, ThreadSetup } from '../protocol.ts'
import { optionsForTests } from '../test-options.ts'
import { answerCall } from './answer-call.ts'
import { wholeOptions } from './reload-options.ts'

const setup = workerData as ThreadSetup
const tell = (news: ThreadNews): void => parentPort!.postMessage(news)

const mocks = createHostedServer(optionsForTests(await wholeOptions(setup)), {
  ...setup.host,
  ownsProcess: true,
  hasPages: true,
  logger: {
    info: (line) => tell({ kind: 'log', level: 'info', line }),
    warn: (line) => tell({ kind: 'log', level: 'warn', line }),
    error: (line) => tell({ kind: 'log', level: 'error', line }),
  },
})

async function answer(call: Call, port: MessagePort): Promise<void> {
  const left = new AbortController()
  port.once('message', () => left.abort())
  const reply = await answerCall(mocks.middleware, call, left.signal)
  port.postMessage(reply, reply.kind === 'answer' && reply.body ? [reply.body] : [])
}

parentPort!.on('message', (message: { call: Call; port: MessagePort } | 'close') => {
  if (message === 'close') void mocks.close().finally(() => tell({ kind: 'closed' }))
  else void answer(message.call, message.port)
})

await mocks.ready
tell({ kind: 'ready' })
