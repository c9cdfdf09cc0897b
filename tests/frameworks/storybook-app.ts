/** A Storybook whose stories check their own mocks in their play functions. */
export const STORYBOOK_APP = {
  'package.json': '{ "type": "module" }',
  'pnpm-workspace.yaml': 'onlyBuiltDependencies: [node]\n',

  'vite.config.js': `import { mockDevServerPlugin } from 'mockdock/vite'
export default {
  resolve: { alias: { '~': import.meta.dirname + '/src' } },
  plugins: [mockDevServerPlugin({ dir: 'api', activeScene: 'sale', build: true })],
}`,

  'vitest.config.js': `import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import app from './vite.config.js'
const provider = playwright({ launchOptions: { executablePath: process.env.CHROMIUM_PATH } })
const browser = { enabled: true, headless: true, screenshotFailures: false, provider, instances: [{ browser: 'chromium' }] }
const api = { host: '127.0.0.1', port: Number(process.env.BROWSER_PORT) }
export default {
  ...app,
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, plugins: [storybookTest()], test: { name: 'stories', api, browser } },
      { extends: true, test: { name: 'portable', environment: 'happy-dom', include: ['src/*.test.js'] } },
    ],
  },
}`,

  '.storybook/main.js': `export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.jsx'],
  addons: ['@storybook/addon-docs', 'mockdock/storybook'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
}`,

  '.storybook/preview.js': `export default {
  initialGlobals: { mark: '' },
  parameters: { mockdock: { use: { me: [{ url: '/api/me', body: ['the project'] }] } } },
}`,

  'src/names.js': `export const FIRST = 'Ada'`,

  'api/app.mock.js': `import { defineMock, defineResource } from 'mockdock/vite'
import { FIRST } from '~/names.js'
const users = [FIRST]
export const todos = defineResource('/api/todos', { data: [{ id: 1, title: 'Write' }] })
export default defineMock([
  { url: '/api/users', method: 'GET', body: () => users },
  { url: '/api/users', method: 'POST', body: () => (users.push('User ' + users.length), users) },
  { url: '/api/users', method: 'GET', scene: 'crew', body: ['Grace', 'Edsger'] },
  { url: '/api/banner', scene: 'sale', body: ['on sale'] },
  { url: '/api/login', cookies: { session: 'ada' }, body: [] },
  { url: '/api/session', body: ({ getCookie }) => [getCookie('session') ?? 'nobody'] },
  { url: '/api/logo', type: 'svg', body: '<svg xmlns="http://www.w3.org/2000/svg" width="11" height="1"/>' },
  { url: '/live', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('the file')) },
])`,

  'src/List.jsx': `import React, { useEffect, useState } from 'react'
export function List({ url = '/api/users', label = 'List', repeats }) {
  const [text, setText] = useState('loading')
  const load = async (init) => {
    const response = await fetch(url, init)
    setText(response.ok ? (await response.json()).map((each) => each.title ?? each).join() : 'error ' + response.status)
  }
  // The second call stands for all that a component asks some time after it has rendered.
  useEffect(() => void load().then(() => repeats && setTimeout(load, 50)), [url, label])
  return <p><output>{label}: {text}</output> <button onClick={() => load({ method: 'POST' })}>Add</button></p>
}`,

  'src/Docs.stories.jsx': `import React from 'react'
import { List } from './List.jsx'
export default {
  title: 'Docs',
  component: List,
  tags: ['autodocs', '!test'],
  render: (args, { globals, loaded }) => <List {...args} repeats label={args.label + (loaded.note ?? '') + (globals.mark ?? '')} />,
}
const note = async () => ({ note: ' of ' + (await (await fetch('/api/users', { method: 'POST' })).json()).length })
export const Plain = { args: { label: 'Plain' } }
export const Same = { args: { label: 'Same' } }
export const Crew = { args: { label: 'Crew' }, parameters: { mockdock: { scenes: ['crew'] } } }
export const Down = { args: { label: 'Down' }, parameters: { mockdock: { use: [{ url: '/api/users', status: 503 }] } } }
export const Loaded = { args: { label: 'Loaded' }, loaders: [note], parameters: { mockdock: { scenes: [] } } }
const tall = (Story) => <div style={{ display: 'flow-root', height: 'calc(100vh + 10px)' }}><Story /></div>
export const Hook = { args: { label: 'Hook' }, decorators: [tall], beforeEach: ({ mockdock }) => mockdock.use({ url: '/api/users', body: ['Hooked'] }) }`,

  'src/Next.stories.jsx': `import { List } from './List.jsx'
export default { title: 'Next', component: List, tags: ['autodocs', '!test'] }
export const Only = { args: { label: 'Next' } }`,

  'src/Checks.stories.jsx': `import { defineGraphql, defineMock } from 'mockdock/storybook'
import { graphql, http, HttpResponse } from 'msw'
import { configure, expect, fn } from 'storybook/test'
import { List } from './List.jsx'
configure({ asyncUtilTimeout: 30_000 })
export default {
  title: 'Checks',
  component: List,
  parameters: { mockdock: { use: { team: [{ url: '/api/team', body: ['the component'] }] } } },
}

const get = async (url, init) => (await fetch(url, init)).json()
const post = (url, body) => get(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })
const next = (target, type) => new Promise((resolve, reject) => { target.addEventListener(type, resolve); target.onerror = () => reject(new Error('no ' + type)) })
const widthOf = async (src) => (await next(Object.assign(new Image(), { src }), 'load')).target.naturalWidth
const messageOf = async (source) => { const { data } = await next(source, 'message'); source.close(); return data }
const mocks = (mockdock) => ({ mockdock })

async function changesState({ canvas }) {
  await canvas.findByText('List: Ada')
  await expect(await post('/api/users')).toEqual(['Ada', 'User 1'])
  await expect(await post('/api/todos', { title: 'Test' })).toEqual({ id: 2, title: 'Test' })
  await expect(await get('/api/session')).toEqual(['nobody'])
  await get('/api/login')
  await expect(await get('/api/session')).toEqual(['ada'])
  await expect(document.cookie).toContain('session=ada')
}
export const ChangesState = { play: changesState }
export const StartsAfresh = { play: changesState }

export const Scene = { parameters: mocks({ scenes: ['crew'] }), play: ({ canvas }) => canvas.findByText('List: Grace,Edsger') }
export const SceneLeft = {
  parameters: mocks({ scenes: [] }),
  play: async () => expect(await (await fetch('/api/banner')).text()).not.toContain('on sale'),
}
export const DefaultScene = { play: async () => expect(await get('/api/banner')).toEqual(['on sale']) }
export const Added = { parameters: mocks({ use: [{ url: '/api/users', status: 500 }] }), play: ({ canvas }) => canvas.findByText('List: error 500') }

export const Levels = {
  parameters: mocks({ use: { own: [{ url: '/api/own', body: ['the story'] }] } }),
  async play({ canvas }) {
    await canvas.findByText('List: Ada')
    await expect([await get('/api/me'), await get('/api/team'), await get('/api/own')].join()).toBe('the project,the component,the story')
  },
}
export const ReplacesGroups = {
  parameters: mocks({ use: { me: [{ url: '/api/me', body: ['a guest'] }], team: null } }),
  async play() {
    await expect(await get('/api/me')).toEqual(['a guest'])
    await expect(await (await fetch('/api/team')).text()).not.toContain('the component')
  },
}

const saved = fn(({ body, params }) => ({ ...body, id: params.id }))
export const Functions = {
  parameters: mocks({ use: [defineMock({ url: '/elsewhere/:id', body: saved }), defineGraphql('Me', { data: { me: 'Ada' } })] }),
  async play() {
    await expect(await post('/elsewhere/7', { a: 1 })).toEqual({ a: 1, id: '7' })
    await expect(saved).toHaveBeenCalledOnce()
    await expect(await post('/graphql', { query: 'query Me { me }' })).toEqual({ data: { me: 'Ada' } })
  },
}

export const Rows = {
  parameters: mocks({ use: [{ resource: '/api/todos', data: [{ id: 5, title: 'Own' }] }] }),
  async play() {
    await post('/api/todos', { title: 'New' })
    await expect(await get('/api/todos')).toEqual([{ id: 5, title: 'Own' }, { id: 6, title: 'New' }])
  },
}
export const RowsAgain = Rows

const OTHER = import.meta.env.STORYBOOK_BACKEND
const handlers = [
  http.get('/api/:name', () => HttpResponse.json(['once']), { once: true }),
  http.get('/api/users', () => HttpResponse.json(['MSW'])),
  http.post(OTHER + '/echo', async ({ request }) => HttpResponse.json(await request.json())),
  http.get('*/anywhere', () => HttpResponse.json(['anywhere'])),
  graphql.query('Me', () => HttpResponse.json({ data: { me: 'MSW' } })),
]
export const Msw = {
  args: { url: '/anywhere' },
  parameters: mocks({ use: handlers }),
  async play() {
    await expect([await get('/api/users'), await get('/api/users'), await get(OTHER + '/anywhere')].join()).toBe('once,MSW,anywhere')
    await expect(await post(OTHER + '/echo', [1])).toEqual([1])
    await expect(await post(OTHER + '/graphql', { query: 'query Me { me }' })).toEqual({ data: { me: 'MSW' } })
  },
}
export const MswParameter = { ...Msw, parameters: { msw: { handlers } } }
export const MswHook = { ...Msw, parameters: {}, beforeEach: ({ msw }) => msw.use(...handlers) }

export const RealBackend = {
  parameters: mocks({
    use: [
      { url: '/api/orders', status: 500 },
      { url: OTHER + '/api/pay', validator: { body: { amount: 0 } }, status: 402 },
      { url: OTHER + '/api/off', enabled: false, status: 500 },
    ],
  }),
  async play() {
    await get('/api/login')
    document.cookie = 'theme=dark; path=/'
    const body = '{ "amount" : 1.0 }'
    const init = { method: 'POST', body, credentials: 'include', headers: { 'content-type': 'application/json' } }
    for (const path of ['/api/users', '/api/orders', '/api/pay', '/api/off'])
      await expect(await get(OTHER + path, init)).toEqual({ path, body, cookie: 'theme=dark' })
    await expect((await fetch(OTHER + '/api/pay', { ...init, body: '{"amount":0}' })).status).toBe(402)
    await expect(await widthOf(OTHER + '/real.svg')).toBe(33)
    document.cookie = 'theme=; path=/; max-age=0'
    document.cookie = 'session=; path=/; max-age=0'
    await expect(await get('/api/session')).toEqual(['nobody'])
  },
}

export const ChangesWhilePlaying = {
  loaders: [async () => ({ users: await get('/api/users') })],
  parameters: mocks({ scenes: 'crew' }),
  async play({ mockdock, loaded }) {
    await expect(loaded.users).toEqual(['Grace', 'Edsger'])
    mockdock.setScenes([])
    await expect(await get('/api/users')).toEqual(['Ada'])
    mockdock.use({ url: '/api/users', body: ['later'] })
    await expect(await get('/api/users')).toEqual(['later'])
    await expect(mockdock.use({ url: '/a', staus: 500 })).rejects.toThrow(/The story has .*"staus"/)
    await expect(mockdock.use({ url: '/a', proxy: OTHER })).rejects.toThrow(/The story has a proxy, which needs Node/)
  },
}

export const OtherClients = {
  async play() {
    await expect(await widthOf('/api/logo')).toBe(11)
    await expect(await messageOf(new WebSocket('/live'))).toBe('the file')
  },
}
export const OtherClientsAdded = {
  parameters: mocks({
    use: [
      { url: OTHER + '/face.svg', type: 'svg', body: '<svg xmlns="http://www.w3.org/2000/svg" width="22" height="1"/>' },
      { url: '/embed', type: 'html', body: '<p>framed</p>' },
      { url: '/events', type: 'text/event-stream', body: 'data: sent\\n\\n' },
      { url: '/live', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('the story')) },
    ],
  }),
  async play({ canvasElement }) {
    await expect(await widthOf(OTHER + '/face.svg')).toBe(22)
    await expect(await messageOf(new WebSocket('/live'))).toBe('the story')
    await expect(await messageOf(new EventSource('/events'))).toBe('sent')
    const xhr = new XMLHttpRequest()
    xhr.open('GET', '/embed')
    xhr.send()
    await expect((await next(xhr, 'load')).target.response).toBe('<p>framed</p>')
    const frame = canvasElement.appendChild(Object.assign(document.createElement('iframe'), { src: 'embed' }))
    await expect((await next(frame, 'load')).target.contentDocument.body.textContent).toBe('framed')
    frame.remove()
  },
}`,

  'src/portable.test.js': `import { composeStories, setProjectAnnotations } from '@storybook/react-vite'
import mockdock from 'mockdock/storybook'
import { useMocks } from 'mockdock/vite/vitest'
import { test } from 'vitest'
import preview from '../.storybook/preview.js'
import * as stories from './Checks.stories.jsx'
setProjectAnnotations([mockdock(), preview])
useMocks()
const { Scene, Added, Levels } = composeStories(stories)
test.for([[Scene], [Added], [Levels]])('portable story %#', ([story]) => story.run())`,
}
