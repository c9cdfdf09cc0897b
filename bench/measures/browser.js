import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { gzipSync } from 'node:zlib'
import { chromium } from 'playwright-core'
import { build } from 'vite'
import { mockDevServerPlugin } from '../../packages/vite/dist/index.js'
import { findChromium } from '../lib/chromium.js'
import { inTurns, median } from '../lib/load.js'
import { mockProject, writeProject } from '../lib/project.js'
import { round, table, target } from '../lib/report.js'

const MOCKS = 10
const CALLS = 200
const HEAD = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">'

async function buildOurs() {
  const { root, lastPath } = mockProject('mockdock', MOCKS)
  const plugins = [mockDevServerPlugin({ build: { target: 'browser' } })]
  writeFileSync(join(root, 'index.html'), HEAD)
  await build({ root, plugins, configFile: false, logLevel: 'warn' })
  return { name: 'Mockdock', root, lastPath }
}

async function buildMsw({ root: ours }) {
  const handlers = Array.from(
    { length: MOCKS },
    (_, mock) =>
      `http.all('/api/r0/m${mock}/:id', ({ params }) => HttpResponse.json(reply(params.id, ${mock}, 0)))`,
  )
  const root = writeProject('msw', {
    'index.html': `${HEAD}<script type="module" src="/main.ts"></script>`,
    'public/mockServiceWorker.js': readFileSync(
      createRequire(import.meta.url).resolve('msw/mockServiceWorker.js'),
    ),
    'reply.ts': readFileSync(join(ours, 'mock/reply.ts')),
    'main.ts': `import { http, HttpResponse } from 'msw'
import { setupWorker } from 'msw/browser'
import { reply } from './reply'
window.started = setupWorker(${handlers.join(',\n')}).start({ quiet: true })`,
  })
  await build({ root, configFile: false, logLevel: 'error' })
  return { name: 'MSW', root }
}

/** A plain file server, which notes the gzipped size of each script that it is asked for. */
async function serve({ root }) {
  const sizes = new Map()
  const server = createServer(({ url }, response) => {
    const name = url.split('?')[0].slice(1) || 'index.html'
    const path = join(root, 'dist', name)
    if (!existsSync(path)) return response.writeHead(404).end()
    const isPage = name === 'index.html'
    if (!isPage) sizes.set(name, gzipSync(readFileSync(path)).length)
    response
      .writeHead(200, { 'Content-Type': isPage ? 'text/html' : 'text/javascript' })
      .end(readFileSync(path))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, sizes, url: `http://127.0.0.1:${server.address().port}/` }
}

/** Milliseconds for each of a row of calls, from `fetch` to the parsed body. */
async function time(page, lastPath) {
  const { each, last } = await page.evaluate(
    async ([path, calls]) => {
      let body
      const startedAt = performance.now()
      for (let call = 0; call < calls; call++) body = await (await fetch(path + call)).json()
      return { each: (performance.now() - startedAt) / calls, last: body }
    },
    [lastPath, CALLS],
  )
  if (!isDeepStrictEqual(last, { id: `7${CALLS - 1}`, mock: MOCKS - 1, version: 0 }))
    throw new Error(`${page.url()} answered ${JSON.stringify(last)}.`)
  return each
}

export default async function browser() {
  const ours = await buildOurs()
  const projects = [ours, await buildMsw(ours)]
  const running = await chromium.launch({ executablePath: findChromium() })
  const sites = await Promise.all(projects.map(serve))
  try {
    const pages = []
    for (const { url, sizes } of sites) {
      const page = await running.newPage()
      await page.goto(url)
      await page.evaluate(() => window.started?.then(() => {}))
      await time(page, ours.lastPath)
      if (![...sizes.keys()].some((name) => /worker/i.test(name)))
        throw new Error(`${url} has not loaded its worker, whose size counts.`)
      pages.push(page)
    }
    const times = (await inTurns(pages, (page) => time(page, ours.lastPath))).map(median)
    const totals = sites.map(({ sizes }) => [...sizes.values()].reduce((sum, size) => sum + size) / 1000)
    table(
      `Ten mocks in Chromium ${running.version()}`,
      ['', 'Loaded, KB gzipped', 'A mocked fetch, ms', 'Files, KB gzipped'],
      projects.map(({ name }, index) => [
        name,
        round(totals[index], 1),
        round(times[index], 2),
        [...sites[index].sizes].map(([file, size]) => `${file} ${round(size / 1000, 1)}`).join(', '),
      ]),
    )
    target("Share of MSW's size", totals[0] / totals[1], { atMost: 0.5 })
    target('Times as fast as MSW', times[1] / times[0], { atLeast: 3 })
  } finally {
    await running.close()
    for (const { server } of sites) server.close().closeAllConnections()
  }
}
