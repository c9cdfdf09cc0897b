import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

// These install packages, so they need a registry. `.ci/run` asks for them.
const optional = [
  ...(process.env.MOCKDOCK_SLOW ? [] : ['tests/packaging/{git,tarballs,yarn-pnp}.test.ts']),
  ...(process.env.MOCKDOCK_FRAMEWORKS ? [] : ['tests/frameworks/**']),
]

const hosts = process.env.MOCKDOCK_HOSTS ?? ''

// The limits are generous because they only bound a failure: no test passes by being fast.
export default defineConfig({
  test: {
    dir: join(import.meta.dirname, '..'),
    include: ['{tests,scripts,packages/*/src}/**/*.test.ts'],
    exclude: ['**/.tmp/**', '**/node_modules/**', ...optional],
    globalSetup: hosts.includes('browser') ? ['harness/targets/browser/shared-chromium.ts'] : [],
    // Keeps the key of the recordings' stand-ins out of the developer's home.
    env: { XDG_STATE_HOME: join(import.meta.dirname, 'node_modules', '.cache', 'state') },
    maxWorkers: 2,
    // Each of the frameworks' files packs the checkout, which two cannot do at once.
    fileParallelism: !process.env.MOCKDOCK_FRAMEWORKS,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
})
