import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { stateFolder } from './secret-key.ts'

test.for<[NodeJS.Platform, NodeJS.ProcessEnv, string]>([
  ['linux', {}, join(homedir(), '.local', 'state')],
  ['linux', { XDG_STATE_HOME: 'state' }, join(homedir(), '.local', 'state')],
  ['darwin', {}, join(homedir(), 'Library', 'Application Support')],
  ['darwin', { XDG_STATE_HOME: tmpdir() }, tmpdir()],
  ['win32', { LOCALAPPDATA: tmpdir() }, tmpdir()],
])('the key has its place on %s with %j', ([platform, env, folder]) => {
  expect(stateFolder(env, platform)).toBe(folder)
})

test('the key outlasts a process, or lasts as long as one where it cannot be written', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'mockdock-key-'))
  onTestFinished(() => {
    vi.unstubAllEnvs()
    rmSync(folder, { recursive: true })
  })
  const afterStart = async (state: string) => {
    vi.stubEnv('MOCKDOCK_KEY', '').stubEnv('XDG_STATE_HOME', state).resetModules()
    const { keyedDigest } = await import('./secret-key.ts')
    expect(keyedDigest('a')).toBe(keyedDigest('a'))
    return keyedDigest('a')
  }
  expect(await afterStart(folder)).toBe(await afterStart(folder))
  const file = join(folder, 'file')
  writeFileSync(file, '')
  expect(await afterStart(file)).not.toBe(await afterStart(file))
})
