import { readFile } from 'node:fs/promises'
import type { BrowserContextOptions, Page } from 'playwright-core'
import { expect, test } from 'vitest'

export const texts = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).allTextContents())

export const click = (page: Page, name: string) => page.getByRole('button', { name }).click()

/** What the playground does wherever its mocks run. `open` gives a page that shows the shipments. */
export function testPlayground(host: string, open: (options?: BrowserContextOptions) => Promise<Page>) {
  test('lists and searches shipments, and names the mock that answered', async () => {
    const page = await open()
    await texts(page, '#host').toEqual([host])
    await texts(page, '#shipments .mock').toEqual([expect.stringContaining('shipments.mock.ts')])
    await page.getByRole('searchbox').fill('olive')
    await texts(page, '#shipments tbody b').toEqual(['Morning Swell'])
  })

  test('pages through shipments, and starts at the first page for a search', async () => {
    const page = await open()
    await texts(page, '.pager output').toEqual(['1–7 of 17'])
    expect(await page.getByRole('button', { name: 'Previous' }).isDisabled()).toBe(true)
    await click(page, 'Next')
    await texts(page, '.pager output').toEqual(['8–14 of 17'])
    await click(page, 'Next')
    await texts(page, '#shipments tbody b').toEqual(['Evening Tiller', 'Red Binnacle', 'Western Skua'])
    expect(await page.getByRole('button', { name: 'Next' }).isDisabled()).toBe(true)
    await click(page, 'Previous')
    await texts(page, '.pager output').toEqual(['8–14 of 17'])
    await page.getByRole('searchbox').fill('cocoa')
    await texts(page, '.pager output').toEqual(['1–1 of 1'])
  })

  test('switches scenes', async () => {
    const page = await open()
    await texts(page, '.status.held').toHaveLength(1)
    await page.getByLabel('Storm').check()
    await texts(page, '.status.held').toHaveLength(3)
    await page.getByLabel('Outage').check()
    await texts(page, '#shipments .problem').toEqual(['The port system is down.'])
    await page.getByLabel('Empty').check()
    await texts(page, '#shipments .empty:visible').toHaveLength(1)
    await page.getByLabel('Normal').check()
    await texts(page, '#shipments tbody tr').toHaveLength(7)
  })

  test('signs in with a cookie that allows a clearance and outlives a reload', async () => {
    const page = await open()
    await click(page, 'Clear Northern Tern')
    await texts(page, '#shipments .problem').toEqual(['Sign in to clear a shipment.'])

    await page.getByLabel('Passcode').fill('rudder')
    await click(page, 'Sign in')
    await texts(page, '#session .problem').toEqual([expect.stringContaining('Wrong passcode')])

    await page.getByLabel('Passcode').fill('anchor')
    await page.getByRole('textbox', { name: 'Desk' }).fill('Kai 3; Süd')
    await click(page, 'Sign in')
    await texts(page, '.signed-in strong').toEqual(['Kai 3; Süd'])
    await page.reload()
    await texts(page, '.signed-in strong').toEqual(['Kai 3; Süd'])

    await click(page, 'Clear Northern Tern')
    await texts(page, 'tr:has-text("Northern Tern") .status').toEqual(['cleared'])

    await click(page, 'Sign out')
    await expect.poll(() => page.context().cookies()).toEqual([])
  })

  test('uploads two files of one name', async () => {
    const page = await open()
    const file = (text: string) => ({ name: 'bill.txt', mimeType: 'text/plain', buffer: Buffer.from(text) })
    await page.locator('[type=file]').setInputFiles([file('abc'), file('abcde')])
    await texts(page, '#documents li span').toEqual(['bill.txt', 'bill.txt'])
    await texts(page, '#documents li small').toEqual(expect.arrayContaining(['3 B', '5 B']))
  })

  test('downloads the manifest', async () => {
    const page = await open()
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('link').click()])
    expect(download.suggestedFilename()).toBe('manifest.csv')
    expect(await readFile(await download.path(), 'utf8')).toContain('SH-2044,Morning Swell,Olive oil,Piraeus')
  })

  test('keeps receiving tide readings', async () => {
    const page = await open()
    const seen = new Set()
    await texts(page, '.reading strong').toEqual([expect.stringMatching(/^\d\.\d\d m$/)])
    await expect.poll(async () => seen.add(await page.textContent('.reading strong')).size).toBeGreaterThan(3)
  })

  test('answers a radio message, and shows it as text', async () => {
    const page = await open()
    await texts(page, '.messages span').toEqual([expect.stringContaining('Channel 12 is open')])
    await page.getByLabel('Message').fill('<b>Ahoy</b>')
    await click(page, 'Send')
    await texts(page, '.messages .own span').toEqual(['<b>Ahoy</b>'])
    await texts(page, '.messages span').toContain('Copy that, Guest.')
  })

  test('reads the port guide from a file route, a template, YAML and a route map', async () => {
    const page = await open()
    await texts(page, '#guide dt').toContain('North quay')
    await page.getByLabel('Berths').check()
    await texts(page, '#guide dd').toContain('Tankers only, 14.5 m deep')
    await page.getByLabel('VHF').check()
    await texts(page, '#guide dt').toContain('Channel 12')
    await page.getByLabel('Notices').check()
    await texts(page, '#guide dt').toEqual(['Dredging', 'Crane 3'])
    await page.getByLabel('Storm').check()
    await texts(page, '#guide dt').toEqual(['Gale warning', 'Dredging'])
  })

  test('fits a narrow window', async () => {
    const page = await open({ viewport: { width: 340, height: 700 } })
    const overflowing = await page
      .locator('html, .panel')
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id))
    expect(overflowing).toEqual([])
  })
}
