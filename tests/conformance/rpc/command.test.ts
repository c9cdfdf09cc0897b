import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, forTarget, mockdock, readTree, startApp } from '../../harness/index.ts'
import { writeFiles } from '../../harness/project.ts'
import { call, cartProto, pingProto, rpcFile, shopProtos } from './shop.ts'

const run = (files, ...args) => mockdock(createProject({ ...shopProtos, ...files }), args)
const broken = { 'protos/shop/v1/cart.proto': cartProto('\n  rpc Lost(Ask) returns (Nothing);') }

forTarget('cli', 'proto files and the command', (cli) => {
  test('--proto may be given twice, and keeps the prefix of the config', async () => {
    const app = await startApp(cli, {
      files: { 'one.proto': pingProto('one'), 'more/two.proto': pingProto('two') },
      options: { proto: { files: 'unused', prefix: '/rpc' } },
      args: ['--proto', 'one.proto', '--proto', 'more'],
    })
    for (const name of ['one', 'two']) expect((await call(app, `/rpc/${name}.Ping/Go`)).status).toBe(200)
  })

  test('check passes proto files that have no mock folder', async () => {
    const { exit, output } = await run({}, 'check', '--proto', 'protos')
    expect([exit, output]).toEqual([0, expect.stringContaining('0 errors, 0 warnings')])
  })

  test('check names the line of each fault in a mock', async () => {
    const mocks = rpcFile(`defineRpc('shop.v1.Cart/GetCart', { validator: { body: { id: 'a' } } }),
      defineRpc('shop.v1.Cart/GetCart', { body: { total: 'many' } }),
      defineRpc('shop.v1.Cart/GetCarts'),
      defineRpc('shop.v1.Cart/Gone', { enabled: false }),`)
    const data = '[\n{ "rpc": "shop.v1.Cart/Watch", "body": [{ "totl": 1 }] }]'
    const files = { 'mock/a.mock.ts': mocks, 'mock/b.mock.json': data }
    const { exit, output } = await run(files, 'check', '--proto', 'protos')
    expect(output).toMatch(/mock\/a\.mock\.ts:5 has .*shop\.v1\.Basket\.total/)
    expect(output).toMatch(/mock\/a\.mock\.ts:6 has .*Did you mean "shop\.v1\.Cart\/GetCart"\?/)
    expect(output).toMatch(/mock\/b\.mock\.json:2 has .*"totl"/)
    expect([exit, output]).toEqual([1, expect.stringContaining('3 errors, 0 warnings')])
  })

  test('check asks for the option that a mock needs', async () => {
    const { exit, output } = await run(
      { 'mock/a.mock.ts': rpcFile(`defineRpc('shop.v1.Cart/Peek')`) },
      'check',
    )
    expect(output).toContain(
      'mock/a.mock.ts:4 has a mock of shop.v1.Cart/Peek, but the proto option names no',
    )
    expect(exit).toBe(1)
  })

  test.for(['check', 'build', 'build --target browser'])(
    '%s fails on a broken proto file',
    async (command) => {
      const files = { ...broken, 'dist/index.html': '<head></head>' }
      const { exit, output } = await run(files, ...command.split(' '), '--proto', 'protos')
      expect([exit, output]).toEqual([1, expect.stringMatching(/protos\/shop\/v1\/cart\.proto:8.*Nothing/)])
    },
  )

  test.for([
    [7, 'an invalid proto 7'],
    [{ includeDirs: 'protos' }, 'an invalid proto'],
    [{ files: 'protos', prefix: '/:id' }, 'an invalid proto.prefix'],
    [{ files: 'protos', includeDir: 'protos' }, 'Did you mean "proto.includeDirs"?'],
    [{ files: 'protos', includeDirs: 'vendor' }, 'proto.includeDirs names vendor, which is not a folder'],
    ['protos/**/*.proto', 'which is a glob'],
  ] as const)('the option %j is spoken of', async ([proto, words]) => {
    const { output } = await run({ 'mockdock.config.json': JSON.stringify({ proto }) }, 'check')
    expect(output).toContain(words)
  })

  test('without the package, the error says how to install it', async () => {
    const root = mkdtempSync(join(tmpdir(), 'mockdock-test-'))
    onTestFinished(() => rmSync(root, { recursive: true }))
    writeFiles(root, {
      ...shopProtos,
      'mock/a.mock.ts': rpcFile(`defineRpc('shop.v1.Cart/Peek'), { url: '/a', body: 1 }`),
    })
    const { exit, output } = await mockdock(root, ['check', '--proto', 'protos'])
    expect(output).toContain('npm install -D @mockdock/rpc')
    expect([exit, output]).toEqual([1, expect.stringContaining('1 mock, 1 error')])
  })

  test('the built folder holds no proto file, no parser and no path of this machine', async () => {
    const root = createProject(shopProtos)
    expect((await mockdock(root, ['build', '--proto', 'protos'])).exit).toBe(0)
    const { 'index.js': code, ...others } = readTree(join(root, 'mockServer'))
    expect(Object.keys(others).sort()).toEqual(['.gitignore', 'README.md', 'package.json'])
    const parser = new URL('../../../packages/rpc/dist/compile/text/statements.js', import.meta.url)
    expect([readFileSync(parser, 'utf8'), code!].map((text) => text.includes('that closes nothing'))).toEqual(
      [true, false],
    )
    expect(code).not.toContain(root)
  })
})
