import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import express from 'express'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Client, type Reply } from '../../harness/client.ts'
import { forEachTarget, multipart, useApp } from '../../harness/index.ts'

const handlers: Record<string, express.RequestHandler> = {
  json: (_, res) => res.status(201).set('X-Extra', '1').json('text'),
  object: (_, res) =>
    res
      .set({ 'X-Extra': ['a', 'b'] })
      .append('X-Extra', 'c')
      .send({ a: 1 }),
  html: (_, res) => res.send('<p>Zoë</p>'),
  typed: (_, res) => res.type('png').send(Buffer.from('png')),
  header: (_, res) => res.header('Content-Type', 'text/csv').send('a,b'),
  bytes: (_, res) => res.send(Buffer.from('bytes')),
  vary: (req, res) => res.json([String(res.vary('X-Token').get('Vary')).includes('X-Token'), 'ip' in req]),
  nothing: (_, res) => res.send(),
  'no-content': (_, res) => res.status(204).json({ dropped: true }),
  status: (_, res) => res.sendStatus(403),
  end: (_, res) => res.status(400).end(),
  late: (_, res) => setTimeout(() => res.json([1]), 5),
  jsonp: (_, res) => res.jsonp({ a: 1 }),
  file: (_, res) => res.attachment('a.csv').send('a,b'),
  cookie: (_, res) => res.cookie('user', 'Zoë; x').cookie('token', { a: 1 }, { httpOnly: true }).json({}),
  request: (req, res) =>
    res.json([req.path, req.originalUrl, req.hostname, req.get('X-Token'), req.xhr, req.query]),
}

const real = new Client()
let server: Server
beforeAll(async () => {
  const app = express().set('query parser', 'extended')
  for (const [name, handler] of Object.entries(handlers)) app.get(`/api/${name}`, handler)
  await once((server = app.listen(0, '127.0.0.1')), 'listening')
  real.port = (server.address() as AddressInfo).port
})
afterAll(() => void server.close())

function outcomeOf({ status, headers, text }: Reply): object {
  const cookies = headers['set-cookie']?.map((cookie) => cookie.toLowerCase())
  const disposition = headers['content-disposition']?.replaceAll('"', '')
  return { status, text, cookies, disposition, type: headers['content-type'], extra: headers['x-extra'] }
}

const entries = Object.entries(handlers).map(
  ([name, handler]) => `'GET  /api/${name}': ${handler.toString()}`,
)

forEachTarget('Express handlers and bare route maps', (target) => {
  const app = useApp(target, {
    options: { prefix: '/api' },
    files: {
      'mock/express.mock.js': `export default { ${entries.join(',\n')} }`,
      'mock/defined.mock.ts': `import { defineRoutes } from '@mockdock/core'
export default defineRoutes({
  '/moved': (req, res) => res.redirect(301, '/api/zoë'),
  '/found': (req, res) => res.clearCookie('user').redirect('/api/a'),
  '/cookies': (req, res) => res.json(req.cookies),
  'POST /echo/:id': (req, res) => res.json([req.params, req.body]),
  '/next': (req, res, next) => next(),
  '/returns': (req, res) => ({ returned: true }),
  '/file-on-disk': (req, res) => res.sendFile('a.pdf'),
  '/old/alone': (req, res) => res.send(404),
  '/old/before': (req, res) => res.send(401, { a: 1 }),
  '/old/after': (req, res) => res.json({ a: 1 }, 403),
  '/old/count': (req, res) => res.json(404),
  'POST /upload': (req, res) => res.json([req.body, req.files.map((file) => file.originalname)]),
}, { prefix: '/api' })`,
      'mock/bare.mock.yaml': `$schema: ./schema.json
GET /api/yaml: { url: /a/picture, body: text }
/api/long: 9007199254740993
POST /api/long: { id: 9007199254740993 }`,
      'mock/labelled.mock.js': `export default { '/users': [{ url: '/api/labelled', body: [1] }] }`,
    },
  })

  test.for(Object.keys(handlers))('%s answers as in Express', async (name) => {
    const path = `/api/${name}?callback=done&ids[]=1&sort[name]=asc`
    const [got, wanted] = await Promise.all([app, real].map((each) => each.get(path, { 'x-token': 't' })))
    expect(outcomeOf(got!)).toEqual(outcomeOf(wanted!))
  })

  test('redirects', async () => {
    const [moved, found] = [await app.get('/api/moved'), await app.get('/api/found')]
    expect([moved.status, moved.headers.location]).toEqual([301, '/api/zo%C3%AB'])
    expect([found.status, found.headers['set-cookie']]).toEqual([
      302,
      [expect.stringMatching(/^user=;.*1970/)],
    ])
  })

  test('reads cookies, params and a body that may be missing', async () => {
    expect((await app.get('/api/cookies', { cookie: 'a=Zo%C3%AB; b=j%3A%5B1%5D' })).json).toEqual({
      a: 'Zoë',
      b: [1],
    })
    expect((await app.post('/api/echo/7', { json: [1] })).json).toEqual([{ id: '7' }, [1]])
    expect((await app.post('/api/echo/7')).json).toEqual([{ id: '7' }, {}])
  })

  test.for([
    ['alone', 404, 'Not Found'],
    ['before', 401, '{"a":1}'],
    ['after', 403, '{"a":1}'],
    ['count', 200, '404'],
  ])('takes a status as Express 4 does: %s', async ([name, status, text]) => {
    expect(await app.get(`/api/old/${name}`)).toMatchObject({ status, text })
  })

  test('reads an upload as multer does', async () => {
    const texts = ['title', 'owner[name]', 'tag', 'tag'].map((name): [string, string] => [name, 'x'])
    expect((await app.post('/api/upload', await multipart(...texts, ['file', 'a', 'a.txt']))).json).toEqual([
      { title: 'x', owner: { name: 'x' }, tag: ['x', 'x'] },
      ['a.txt'],
    ])
  })

  test('hands on with next(), and sends an object that is returned', async () => {
    expect(await app.mocked('/api/next')).toBeUndefined()
    expect(await app.mocked('/api/returns')).toBe('{"returned":true}')
  })

  test('names what to use in place of sendFile', async () => {
    expect((await app.get('/api/file-on-disk')).status).toBe(500)
    await app.log.waitFor('mock/defined.mock.ts:9', 'res.sendFile() is not supported', 'readFileSync')
  })

  test('a data file may be a route map', async () => {
    expect((await app.get('/api/yaml')).json).toEqual({ url: '/a/picture', body: 'text' })
    expect(await app.mocked('/api/long')).toBe('9007199254740993')
    expect((await app.post('/api/long')).text).toBe('{"id":9007199254740993}')
  })

  test('paths that only label mocks are no route map', async () => {
    expect(await app.mocked('/api/labelled')).toBe('[1]')
  })
})
