import { chromium } from 'playwright-core'
import { findChromium, missing } from '../../../browser/chromium.ts'

/** Vitest's global setup: one Chromium for the whole run, in which each server of the target opens its page. */
export default async function setup() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error(missing)
  const server = await chromium.launchServer({ executablePath, host: '127.0.0.1' })
  process.env.MOCKDOCK_CHROMIUM = server.wsEndpoint()
  return () => server.close()
}
