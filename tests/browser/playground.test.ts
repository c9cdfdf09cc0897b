import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { afterAll, describe, expect, test } from 'vitest'
import { reservePort } from '../harness/ports.ts'
import { useChromium } from './chromium.ts'
import { click, testPlayground, texts } from './playground-steps.ts'

const startScript = fileURLToPath(new URL('../../playground/start.js', import.meta.url))
const openPage = useChromium()

/** Runs what `npm start -- <host>` runs, and resolves once it has printed the URL for PORT. */
async function startPlayground(host: string) {
  const port = await reservePort()
  const url = `http://localhost:${port}/`
  const env = { ...process.env, PORT: String(port), NODE_ENV: undefined }
  const child = spawn(process.execPath, [startScript, host], { env })
  const exited = once(child, 'exit')
  let output = ''
  await new Promise<void>((resolve, reject) => {
    child.stderr.on('data', (chunk) => (output += chunk))
    child.stdout.on('data', (chunk) => {
      output += chunk
      if (output.includes(`playground on ${host}: ${url}`)) resolve()
    })
    exited.then(() => reject(new Error(`The playground exited:\n${output}`)), reject)
  })
  return { url, stop: () => (child.kill(), exited) }
}

describe.for(['Vite', 'Rspack', 'Rsbuild'])('the playground on %s', (host) => {
  // Started by the first test, so that nothing starts when the tests are skipped.
  let playground: ReturnType<typeof startPlayground> | undefined
  afterAll(async () => {
    await (await playground)?.stop()
  })

  async function open(options?: Parameters<typeof openPage>[1]) {
    playground ??= startPlayground(host.toLowerCase())
    const page = await openPage((await playground).url, options)
    await texts(page, '#shipments tbody tr').toHaveLength(7)
    return page
  }

  testPlayground(host, open)

  test('the radio and the tide connect again after a failure', async () => {
    const page = await open()
    const network = (failureRate: number) =>
      page.request.put(`${page.url()}__mock/api/network`, { data: { failureRate } })
    await network(1)
    try {
      await page.reload()
      await texts(page, '#tide footer b, #radio footer b').toEqual(['offline', 'offline'])
    } finally {
      await network(0)
    }
    await texts(page, '#tide footer b, #radio footer b').toEqual(['live', 'live'])
  })

  test('carries a radio message to another tab', async () => {
    const [sender, listener] = [await open(), await open()]
    await texts(listener, '.messages span').toEqual([expect.stringContaining('Channel 12 is open')])
    await sender.getByLabel('Message').fill('<b>Ahoy</b>')
    await click(sender, 'Send')
    await texts(listener, '.messages span').toContain('<b>Ahoy</b>')
  })
})
