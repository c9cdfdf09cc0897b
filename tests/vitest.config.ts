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
    globalSetup: [
      ...(hosts.includes('browser') ? ['harness/targets/browser/shared-chromium.ts'] : []),
      ...(process.env.MOCKDOCK_FRAMEWORKS ? ['frameworks/pack-once.ts'] : []),
    ],
    // Keeps the key of the recordings' stand-ins out of the developer's home.
    env: { XDG_STATE_HOME: join(import.meta.dirname, 'node_modules', '.cache', 'state') },
    maxWorkers: 2,
    // A framework's compiler takes every core, and two at once would outlast the limits.
    fileParallelism: !process.env.MOCKDOCK_FRAMEWORKS,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
})
