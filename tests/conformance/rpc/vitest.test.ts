import { expect, test } from 'vitest'
import { createProject, forTarget } from '../../harness/index.ts'
import { run } from '../../harness/node-process.ts'
import { binOf } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { rpcFile, shopProtos } from './shop.ts'

const files = {
  ...shopProtos,
  'mock/cart.mock.ts': rpcFile(`defineRpc('shop.v1.Cart/GetCart', { body: { total: 3 } })`),
  'vite.config.js': `import { mockDevServerPlugin } from '@mockdock/vite'
export default { plugins: [mockDevServerPlugin({ proto: 'protos' })] }`,
  'cart.test.js': `import { useMocks } from '@mockdock/vite/vitest'
import { expect, test } from 'vitest'
const mocks = useMocks()
const call = async (method) => {
  const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{ "id": "a" }' }
  return (await fetch('/shop.v1.Cart/' + method, init)).json()
}
test('an added mock', async () => {
  await mocks.use({ rpc: 'shop.v1.Cart/GetCart', code: 'unavailable' })
  expect((await call('GetCart')).code).toBe('unavailable')
})
test('the mock of a file', async () => expect(await call('GetCart')).toEqual({ total: 3 }))
test('made data', async () => expect((await call('Peek')).id).toBe('a'))`,
}

forTarget('vite', 'the proto option in Vitest', () => {
  test('answers the calls of a test that has useMocks', async () => {
    const cwd = createProject(files)
    const { exit, output } = await run({
      args: [binOf(currentHome, 'vitest'), 'run'],
      cwd,
      env: { NO_COLOR: '1' },
    })
    expect([exit, output]).toEqual([0, expect.stringContaining('3 passed')])
  })
})
