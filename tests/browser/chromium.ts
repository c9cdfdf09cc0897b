import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core'
import { afterAll, beforeEach, onTestFinished } from 'vitest'

// Chrome comes first because Ubuntu's `chromium` may be only a stub for a snap.
const names = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser']
const windowsNames = ['chrome.exe', 'chromium.exe']
// Its installers for macOS and Windows leave PATH alone.
const installed = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
]
export const missing = 'Found no Chromium. Put it on PATH, or set CHROMIUM_PATH to its executable.'

export function findChromium() {
  const setting = process.env.CHROMIUM_PATH
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is "${setting}", which does not exist.`)
  if (setting) return setting

  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return (process.platform === 'win32' ? windowsNames : names)
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .concat(installed)
    .find((path) => existsSync(path))
}

/** Gives the browser's path. Without Chromium the file's tests are skipped, or fail when CI is set. */
export function requireChromium() {
  const executablePath = findChromium()
  if (!executablePath && !process.env.CI) process.stderr.write(`Skipping browser tests. ${missing}\n`)
  beforeEach(({ skip }) => {
    if (executablePath) return
    if (process.env.CI) throw new Error(missing)
    skip(missing)
  })
  return executablePath
}

/** Gives a test file one browser, and returns a function that opens a page with its own cookies. */
export function useChromium() {
  const executablePath = requireChromium()
  let browser: Promise<Browser> | undefined
  afterAll(async () => (await browser)?.close())

  return async (url: string, options?: BrowserContextOptions): Promise<Page> => {
    browser ??= chromium.launch({ executablePath })
    const context = await (await browser).newContext(options)
    onTestFinished(() => context.close())
    const page = await context.newPage()
    await page.goto(url)
    return page
  }
}
