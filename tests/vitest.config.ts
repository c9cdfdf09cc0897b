import { defineConfig } from 'vitest/config'

// `npm test` has ten minutes on two cores, so these run when asked for, as `.ci/run` does.
const SLOW = [
  'packaging/{git,tarballs}.test.ts',
  'browser/**',
  'conformance/build/{build,folder,options,pages,values}.test.ts',
  'conformance/loading/endless.test.ts',
  'conformance/requests/full-disk.test.ts',
  'conformance/rpc/http2.test.ts',
]
const optional = [
  ...(process.env.MOCKDOCK_SLOW ? [] : SLOW),
  ...(process.env.MOCKDOCK_FRAMEWORKS ? [] : ['frameworks/**']),
]

const hosts = process.env.MOCKDOCK_HOSTS ?? ''

// The limits are generous because they only bound a failure: no test passes by being fast.
export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['**/.tmp/**', '**/node_modules/**', ...optional],
    globalSetup: hosts.includes('browser') ? ['harness/targets/browser/shared-chromium.ts'] : [],
    maxWorkers: 2,
    // Each of the frameworks' files packs the checkout, which two cannot do at once.
    fileParallelism: !process.env.MOCKDOCK_FRAMEWORKS,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
})
