import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'specs',
  outputDir: process.env.OUTPUT_DIR,
  fullyParallel: true,
  // These only bound a failure.
  timeout: 60_000,
  expect: { timeout: 30_000 },
  use: { baseURL: process.env.SERVER_URL, launchOptions: { executablePath: process.env.CHROMIUM_PATH } },
})
