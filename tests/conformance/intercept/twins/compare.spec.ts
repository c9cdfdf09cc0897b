// Run by ../compare.test.ts, once in each environment. Every case meets the real server before anything is caught.
import { createMockServer } from '@mockdock/core'
import { useMocks } from '@mockdock/vite/vitest'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { DOM_CASES, NODE_CASES, NODE_FETCH_CASES } from './node-cases.ts'
import { addProbes, FETCH_CASES, XHR_CASES } from './web-cases.ts'

const { ORIGIN, SECURE_ORIGIN, HTTP2_ORIGIN, KIND, MOCKS_FOLDER } = process.env as Record<string, string>

const named = (prefix, cases) => Object.entries<any>(cases).map(([name, run]) => [`${prefix}: ${name}`, run])
/** Those that the client cannot run against a real server either. Node's `fetch` has cookies only under `useMocks`. */
const UNABLE = {
  node: /^fetch: (?:cookies and credentials)/,
  jsdom: /^fetch: (?:cookies and credentials|bodies)|^XHR: a timeout(?: that is set later)?$/,
  'happy-dom':
    /^fetch: (?:cookies and credentials|a Request|statuses|a dropped)|^XHR: (?:a GET|a timeout(?! that is lifted)|credentials)/,
}[KIND!]!
const cases = [
  ...(KIND === 'node' ? named('fetch', NODE_FETCH_CASES) : []),
  ...named('fetch', FETCH_CASES),
  ...(KIND === 'node' ? named('Node', NODE_CASES) : [...named('XHR', XHR_CASES), ...named('DOM', DOM_CASES)]),
].filter(([name]) => !UNABLE.test(name))

addProbes()

async function seenAt(folder: string, run) {
  const text = JSON.stringify(await run(`${ORIGIN}/${folder}`))
  // A form's boundary is random.
  return JSON.parse(text.replaceAll(`/${folder}/`, '/…/').replace(/-{2,}[\w.-]{12,}/g, ''))
}

const real = new Map()
test.for(cases)('the real server: %s', async ([name, run]) => void real.set(name, await seenAt('real', run)))

function compare() {
  test.for(cases)('%s', async ([name, run]) => {
    expect.soft(await seenAt('mocked', run), 'mocked').toEqual(real.get(name))
    expect.soft(await seenAt('passed', run), 'passed on').toEqual(real.get(name))
  })
}

describe('useMocks', () => {
  useMocks({ onUnmocked: 'pass' })
  compare()
})

// Node's `fetch` is then carried another way.
describe.runIf(KIND !== 'happy-dom')('useMocks, where no call goes out', () => {
  useMocks()
  test.for(cases.filter(([name]) => /^fetch: (?!a redirect to the network)/.test(name)))(
    '%s',
    async ([name, run]) => {
      expect(await seenAt('mocked', run)).toEqual(real.get(name))
    },
  )
})

describe.runIf(KIND === 'node')('intercept', () => {
  let mocks
  beforeAll(() => {
    mocks = createMockServer({
      cwd: MOCKS_FOLDER,
      log: 'error',
      intercept: [ORIGIN!, SECURE_ORIGIN!, HTTP2_ORIGIN!],
    })
  })
  afterAll(() => mocks.close())
  compare()
})
