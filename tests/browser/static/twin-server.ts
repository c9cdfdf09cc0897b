import { mockFile } from '../../harness/project.ts'
import { useSite } from './site.ts'

/** Runs as a mock and in a real server, so it may use nothing from outside itself. */
async function answer(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost')
  const query = Object.fromEntries(searchParams)
  const pause = () => new Promise((resolve) => setTimeout(resolve, 120))
  let body = ''
  for await (const chunk of request) body += String.fromCharCode(...chunk)
  for (const line of searchParams.getAll('cookie')) response.appendHeader('Set-Cookie', line)
  response.setHeader('Content-Type', query.type ?? 'text/plain')
  response.setHeader('Cache-Control', 'no-store')
  if (query.to) response.setHeader('Location', query.to)
  if (Number(query.hops)) response.setHeader('Location', `?hops=${query.hops - 1}`)
  response.statusCode = Number(query.hops) ? 302 : Number(query.status ?? 200)
  const name = pathname.split('/').at(-1)
  if (name === 'never') return
  if (name === 'late') await pause()
  if (name === 'locked') {
    const { authorization } = request.headers
    if (authorization) return response.end(`data: ${authorization}\n\n`)
    return response.writeHead(401, { 'WWW-Authenticate': `Basic realm="${pathname}"` }).end()
  }
  if (name === 'echo') {
    const names = ['accept', 'accept-language', 'content-type', 'content-length', 'cookie', 'host', 'origin']
    const headers = [...names, 'referer', 'user-agent', 'x-own'].map((each) => [each, request.headers[each]])
    const text = JSON.stringify({ method: request.method, headers: Object.fromEntries(headers), body })
    return response.end(text.replace(/WebKitFormBoundary\w+/g, ''))
  }
  if (name === 'events') {
    const last = request.headers['last-event-id']
    if (last === '2') return response.writeHead(204).end()
    if (last) return response.end(`id: 2\ndata: after ${last}\n\n`)
  }
  if (query.hex) return response.end(Uint8Array.from(query.hex.match(/../g), (pair) => parseInt(pair, 16)))
  for (const part of searchParams.getAll('part')) {
    response.write(part)
    await pause()
  }
  if (name === 'drop') response.destroy()
  else if (name !== 'open') response.end(query.text ?? '')
}

/** One function answers `/mocked/` as a mock and `/real/` as a server. `/passed/` has a mock that never applies. */
export function useTwins() {
  const mocks = `
    { url: '/mocked/*rest', method: ['GET', 'POST', 'PUT', 'HEAD'], response: ${answer.toString()} },
    { url: '/passed/*rest', validator: { query: { never: 'sent' } } }`
  const site = useSite({ files: { 'mock/twin.mock.js': mockFile(mocks) } })
  site.fallback = (request, response) =>
    request.url.startsWith('/mocked/') ? response.writeHead(418).end() : answer(request, response)
  return site
}

/** What `script` gives for each of the three folders, with the folder's name taken out. */
export async function onEach(page, script) {
  const results = {} as Record<'real' | 'mocked' | 'passed', unknown>
  for (const name of ['real', 'mocked', 'passed'])
    results[name] = JSON.parse(
      JSON.stringify(await page.evaluate(script, `/${name}`)).replaceAll(`/${name}/`, '/…/'),
    )
  return results
}
