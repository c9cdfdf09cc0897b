import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { reservePort } from '../../harness/ports.ts'
import { buildProject, builtTarget, forEachHost, mockFile, readTree, startApp } from '../../harness/index.ts'

// An addon as far as a build can tell. Its script reads the `.node` file, which is no real binary.
const addon = {
  'node_modules/fake-addon/package.json': '{ "name": "fake-addon", "version": "3.1.4" }',
  'node_modules/fake-addon/binding.gyp': '{}',
  'node_modules/fake-addon/build/Release/addon.node': 'compiled',
  'node_modules/fake-addon/index.js': `module.exports = require('fs').readFileSync(__dirname + '/build/Release/addon.node', 'utf8')`,
  'node_modules/wrapper/package.json': '{ "name": "wrapper", "version": "1.0.0" }',
  'node_modules/wrapper/index.js': `module.exports = 'wrapped ' + require('fake-addon')`,
}

const reader = {
  'node_modules/reader/package.json': '{ "name": "reader", "version": "2.0.0" }',
  'node_modules/reader/index.js': `module.exports = () => require('fs').readFileSync(__dirname + '/package.json')`,
  'node_modules/front/package.json': '{ "name": "front", "version": "1.0.0" }',
  'node_modules/front/index.js': `module.exports = require('reader')`,
  'mock/a.mock.ts': mockFile(`{ url: '/api/a', body: read }`, `import read from 'front'`),
}

forEachHost('build options', (host) => {
  test('a cwd that does not exist fails the build by name', async () => {
    const { exit, output } = await buildProject(host, { options: { build: true, cwd: 'absent' } })
    expect(exit).not.toBe(0)
    expect(output).toMatch(/no folder .*absent .*Check the cwd option/)
  })

  test('a package that reads its own files gets a warning, until it is external', async () => {
    const bundled = await buildProject(host, { files: reader, options: { build: true } })
    expect(bundled.output.match(/\S+(?= seems to read its own files)/g)).toEqual(['reader'])

    const options = { build: { external: ['reader', 'raeder'] } }
    const { output, root } = await buildProject(host, { files: reader, options })
    const written = readTree(join(root, 'mockServer'))
    expect(JSON.parse(written['package.json']!).dependencies).toEqual({ reader: '2.0.0' })
    expect(written['index.js']).toContain('("reader")')
    expect(output).toContain('build.external names "raeder"')
    expect(output).not.toContain('seems to read')
  })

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
