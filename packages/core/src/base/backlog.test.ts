import { expect, test } from 'vitest'
import { Backlog } from './backlog.ts'

test.for([
  ['within the limit', [16, 16, 16, 16, 16, 16, 16], false, -1],
  ['a large message that is being read', [90, 90, 90, 80, 80, 80, 70, 70, 70], false, -1],
  ['a burst that has ended', [20, 300, 300, 100, 0], false, -1],
  ['a stalled client', [20, 20, 20, 20, 20, 20], false, 5],
  ['a flood', [50, 100, 150, 200], false, 2],
  ['a paused download', [20, 20, 20, 20, 20, 20, 20], true, -1],
  ['a paused download that is written on', [20, 20, 20, 20, 20, 20, 21], true, 6],
] as const)('%s', ([, megabytes, mayPause, second]) => {
  const backlog = new Backlog()
  expect(megabytes.findIndex((size) => backlog.isStuck(size * 2 ** 20, mayPause))).toBe(second)
})
