import { execFileSync } from 'node:child_process'
import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { gatherRequestLines } from './gathered-log.ts'

function sinkInto(calls: string[], name = '') {
  const write = (text: string) => void calls.push(name + text)
  return { info: write, warn: write, error: write }
}

test('the request lines of one turn are written at its end, in one call', async () => {
  const calls: string[] = []
  const log = gatherRequestLines(sinkInto(calls))
  log.request!('a')
  log.request!('b')
  await setImmediate()
  expect(calls).toEqual(['a\nb'])
})

test('no line overtakes another, of this server or the next', async () => {
  const calls: string[] = []
  const [one, two] = [gatherRequestLines(sinkInto(calls, '1')), gatherRequestLines(sinkInto(calls, '2'))]
  one.request!('a')
  two.request!('b')
  one.request!('c')
  two.error('d')
  one.request!('e')
  await setImmediate()
  expect(calls).toEqual(['1a', '2b', '1c', '2d', '1e'])
})

test('a line is written when the process exits in the same turn', () => {
  const module = new URL('../../../dist/node/process/gathered-log.js', import.meta.url)
  const script = `(await import('${module.href}')).gatherRequestLines(console).request('last'); process.exit()`
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script]).toString()).toBe('last\n')
})
