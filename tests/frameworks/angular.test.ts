import { beforeAll, expect, test } from 'vitest'
import { createMockClient } from '../../packages/core/src/client.ts'
import { useChromium } from '../browser/chromium.ts'
import { reservePort } from '../harness/ports.ts'
import { INSTALL_TIMEOUT } from '../packaging/user-project.ts'
import { Recipe } from './recipe.ts'

const [port, mockPort] = [await reservePort(), await reservePort()]
const origin = `http://127.0.0.1:${port}`
const recipe = new Recipe('angular', { 8080: mockPort, ' -- ': ` --port ${mockPort} -- ` })
const open = useChromium()

const MAIN = `import { HttpClient, provideHttpClient } from '@angular/common/http'
import { Component, inject, signal } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { webSocket } from 'rxjs/webSocket'

@Component({
  selector: 'app-root',
  template: \`@for (user of users(); track user) { <li>{{ user.name }}</li> }
    <button (click)="add()">Add</button> <output>{{ heard() }}</output> <time>{{ tick() }}</time>\`,
})
class App {
  http = inject(HttpClient)
  users = signal<{ name: string }[]>([])
  heard = signal('')
  tick = signal('')
  constructor() {
    this.load()
    const chat = webSocket<string>({ url: 'ws://' + location.host + '/api/chat', serializer: String, deserializer: ({ data }) => data })
    chat.subscribe((text) => this.heard.set(text))
    chat.next('hello')
    new EventSource('/api/ticks').onmessage = ({ data }) => this.tick.set(data)
  }
  load() {
    this.http.get<{ name: string }[]>('/api/users').subscribe((users) => this.users.set(users))
  }
  add() {
    this.http.post('/api/users', { name: 'Grace' }).subscribe(() => this.load())
  }
}
bootstrapApplication(App, { providers: [provideHttpClient()] })`

const architect = {
  build: {
    builder: '@angular/build:application',
    options: {
      browser: 'src/main.ts',
      index: 'src/index.html',
      tsConfig: 'tsconfig.json',
      optimization: false,
    },
  },
  serve: { builder: '@angular/build:dev-server', options: { buildTarget: 'app:build' } },
}

beforeAll(async () => {
  const framework = ['core', 'common', 'compiler', 'compiler-cli', 'platform-browser']
  const tools = [
    '@angular/cli@21.2.32',
    '@angular/build@21.2.32',
    'typescript@5.9.3',
    'rxjs@7.8.2',
    'tslib@2.9.1',
  ]
  await recipe.install([...framework.map((name) => `@angular/${name}@21.2.28`), ...tools], {
    'angular.json': JSON.stringify({
      version: 1,
      projects: { app: { projectType: 'application', root: '', architect } },
    }),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { target: 'es2022', module: 'preserve', skipLibCheck: true },
      files: ['src/main.ts'],
    }),
    'src/index.html':
      '<!doctype html><html><head><base href="/"></head><body><app-root></app-root></body></html>',
    'src/main.ts': MAIN,
    // It never ends, so the event arrives only if nothing buffers it.
    'mock/ticks.mock.ts': `import { createSSEStream } from 'mockdock'
      export default { url: '/api/ticks', response: (req, res) => void createSSEStream(req, res).write({ data: 'tick' }) }`,
  })
  await recipe.serve(`${recipe.commands[0]} --host 127.0.0.1 --port ${port}`, origin)
}, INSTALL_TIMEOUT)

test('HttpClient, a socket and an event stream reach the mocks, each page in its sandbox', async () => {
  const cookie = { name: 'mockdock-sandbox', value: 'a', domain: '127.0.0.1', path: '/', expires: -1 }
  const cookies = [{ ...cookie, httpOnly: false, secure: false, sameSite: 'Lax' as const }]
  const page = await open(origin, { storageState: { cookies, origins: [] } })
  await expect.poll(() => page.locator('output, time').allTextContents()).toEqual(['You said hello', 'tick'])
  await page.getByRole('button').click()
  await expect.poll(() => page.locator('li').allTextContents()).toEqual(['Ada', 'Grace'])

  const other = await open(origin)
  await expect.poll(() => other.locator('li').allTextContents()).toEqual(['Ada'])
  const calls = await createMockClient(origin, { sandbox: 'a' }).requests()
  expect(calls.map(({ method, url }) => `${method} ${url}`)).toEqual(
    expect.arrayContaining(['POST /api/users', expect.stringContaining(' /api/chat')]),
  )
})

test("the inspector works on the app's port", async () => {
  const page = await open(`${origin}/__mock/`)
  await expect.poll(() => page.locator('body').textContent()).toContain('/api/chat')
})

test('a saved mock answers the next call', async () => {
  recipe.edit('mock/chat.mock.ts', 'You said', 'I heard')
  await recipe.log.waitFor('chat.mock.ts', /reload|updat/i)
  const page = await open(origin)
  await expect.poll(() => page.locator('output').textContent()).toBe('I heard hello')
})
