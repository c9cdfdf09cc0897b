import { defineConfig } from 'vitest/config'

// The limits are generous because they only bound a failure: no test passes by being fast.
export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['**/.tmp/**', '**/node_modules/**'],
    maxWorkers: 2,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
})
