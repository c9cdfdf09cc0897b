import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { reservePort } from '../../harness/ports.ts'
import { builtTarget, forEachHost, mockFile, readTree, startApp } from '../../harness/index.ts'

// An addon as far as a build can tell. Its script reads the `.node` file, which is no real binary.
const addon = {
  'node_modules/fake-addon/package.json': '{ "name": "fake-addon", "version": "3.1.4" }',
  'node_modules/fake-addon/binding.gyp': '{}',
  'node_modules/fake-addon/build/Release/addon.node': 'compiled',
  'node_modules/fake-addon/index.js': `module.exports = require('fs').readFileSync(__dirname + '/build/Release/addon.node', 'utf8')`,
  'node_modules/wrapper/package.json': '{ "name": "wrapper", "version": "1.0.0" }',
  'node_modules/wrapper/index.js': `module.exports = 'wrapped ' + require('fake-addon')`,
}

forEachHost('build options', (host) => {
  test('dist, serverPort and log; a native addon is listed, not bundled', async () => {
    const port = await reservePort()
    const built = builtTarget(host, 'dist/services/api')
    const installed: typeof built = {
      ...built,
      async prepare(project, place) {
        const command = await built.prepare(project, place)
        // What `npm install` would do in the folder.
        const name = 'node_modules/fake-addon'
        cpSync(join(place.root, name), join(command.cwd, name), { recursive: true })
        return command
      },
    }
    const app = await startApp(installed, {
      port,
      env: { PORT: undefined },
      options: { build: { dist: 'services/api', serverPort: port, log: 'info' } },
      files: {
        ...addon,
        'package.json': '{ "type": "module", "dependencies": { "fake-addon": "^3.0.0" } }',
        'mock/a.mock.ts': mockFile(
          `{ url: '/api/addon', body: [addon, wrapper] }`,
          `import addon from 'fake-addon'\nimport wrapper from 'wrapper'`,
        ),
      },
    })

    expect((await app.get('/api/addon')).json).toEqual(['compiled', 'wrapped compiled'])
    await app.log.waitFor('GET /api/addon', '200')

    const written = readTree(app.path('dist/services/api'))
    expect(JSON.parse(written['package.json']!).dependencies).toEqual({ 'fake-addon': '3.1.4' })
    expect(written['README.md']).toContain('npm install')
    expect(app.read('build.log')).toMatch(/fake-addon@3\.1\.4.*npm install/)
  })
})
