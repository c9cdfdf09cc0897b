import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { reservePort } from '../harness/ports.ts'
import { Log } from '../harness/log.ts'
import { NodeProcess } from '../harness/node-process.ts'
import { click, openRow, texts, useInspector } from './inspector-page.ts'

const openInspector = useInspector()
const cwd = fileURLToPath(new URL('../../playground', import.meta.url))

test.for(['vite', 'rspack', 'rsbuild'])(
  'the inspector explains and steers the playground on %s',
  async (host) => {
    const port = await reservePort()
    const url = `http://localhost:${port}`
    const log = new Log()
    const server = new NodeProcess({ cwd, args: ['start.js', host], env: { PORT: String(port) } }, log)
    onTestFinished(() => server.stop())
    await expect.poll(() => log.text, { timeout: 60_000 }).toMatch(/playground on \w+: http/)

    const inspector = await openInspector({ url })
    const playground = await inspector.context().newPage()
    await playground.goto(url)
    await texts(playground, '.status.held').toHaveLength(1)

    await playground.evaluate(() => fetch('/api/shipments/SH-2041/clearance').then(() => {}))
    await openRow(inspector, '/clearance')
    await texts(inspector, '.reason').toContain('only POST')

    await inspector.getByRole('link', { name: 'Scenes' }).click()
    await click(inspector, /^outage/)
    await texts(playground, '#shipments .problem').toEqual(['The port system is down.'])
    await texts(playground, '#scenes label:has(:checked)').toEqual(['Server: outage'])

    // The playground's own choice goes in X-Mock-Scene, which wins.
    await playground.getByLabel('Storm').check()
    await texts(playground, '.status.held').toHaveLength(3)

    await playground.getByLabel('Server: outage').check()
    await click(inspector, /^No scene/)
    await texts(playground, '.status.held').toHaveLength(1)
  },
)
