// Run in a built site. To its own page it is a plain file server; any other client reaches that page's mocks.
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { chromium } from 'playwright-core'
import { WebSocketServer } from 'ws'
import { Bridge } from './bridge.mjs'
import { answerBridge } from './in-page.mjs'

const PAGE_AGENT = 'the page under test'
const POLICY = "default-src 'self'; connect-src 'self' blob: data:"
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' }

const [port, buildProblems] = process.argv.slice(2)
const origin = `http://127.0.0.1:${port}`
const isFromPage = ({ headers }) => headers['user-agent'] === PAGE_AGENT

function serveFile(req, res) {
  const file = join('.', new URL(origin + req.url).pathname.replace(/\/$/, '/index.html'))
  if (!extname(file) || !existsSync(file)) return res.writeHead(404).end('no such file')
  const type = TYPES[extname(file)] ?? 'application/octet-stream'
  res.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(readFileSync(file))
}

function logConsole(message) {
  // Chromium's own note on each 404.
  if (message.text().startsWith('Failed to load resource')) return
  const isProblem = message.type() === 'error' || message.type() === 'warning'
  console[isProblem ? 'error' : 'log'](message.text())
}

let bridge
const server = createServer((req, res) => (isFromPage(req) ? serveFile(req, res) : bridge.request(req, res)))
server.on('upgrade', (req, socket, head) => {
  if (!isFromPage(req)) return bridge.upgrade(req, socket, head)
  new WebSocketServer({ noServer: true }).handleUpgrade(
    req,
    socket,
    head,
    (line) => (bridge = new Bridge(line)),
  )
})
await once(server.listen(Number(port), '127.0.0.1'), 'listening')

// What a dev server says as it loads the mocks, the build has said. The bundler's own remarks are left out.
const problems = readFileSync(buildProblems, 'utf8').match(/^.*\[mockdock\].*(?:\n .*)*/gm)
for (const problem of problems ?? []) console.error(problem)

// The page ends with this process's connection.
const browser = await chromium.connect(process.env.MOCKDOCK_CHROMIUM)
const page = await browser.newPage({ userAgent: PAGE_AGENT })
page.on('console', logConsole)
page.on('pageerror', (error) => console.error(`Uncaught ${error.stack || error.message}`))
await page.addInitScript('globalThis.uncaught = { fetch: fetch.bind(globalThis), WebSocket }')
await page.goto(origin)
const engine = readdirSync('mockdock').find((name) => name.startsWith('mocks-'))
await page.evaluate(answerBridge, `/mockdock/${engine}`)
console.log(origin)
