import type { BrowserContextOptions, Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { useChromium } from './chromium.ts'

/** Returns a function that opens a server's inspector. A script error or a blocked resource fails the test. */
export function useInspector() {
  const openPage = useChromium()
  return async (server: { url: string }, view = '', options?: BrowserContextOptions) => {
    const page = await openPage('about:blank', options)
    const faults: string[] = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (line) => line.text().includes('Content Security Policy') && faults.push(line.text()))
    onTestFinished(() => expect(faults).toEqual([]))
    await page.goto(`${server.url}/__mock/#${view}`)
    return page
  }
}

export const texts = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).allTextContents())

export const click = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).click()

export const openRow = (page: Page, text: string) =>
  page.locator('.row .main', { hasText: text }).first().click()

/** The cells with the path, url or key. */
export const ROWS = '[role=gridcell].main'
