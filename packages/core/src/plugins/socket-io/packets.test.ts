import { expect, test } from 'vitest'
import { describePacket, eventOf } from './packets.ts'

test.for([
  ['0', 'connect', ''],
  ['0/admin,{"token":"a"}', '/admin connect', '{"token":"a"}'],
  ['1/admin,', '/admin disconnect', ''],
  ['2["chat message","hi",1]', 'chat message', '["hi",1]'],
  ['2["tick"]', 'tick', '[]'],
  ['2[7,"a"]', '7', '["a"]'],
  ['2["say \\"a\\", b",1]', 'say "a", b', '[1]'],
  ['2/admin,12["sum",1,2]', '/admin sum #12', '[1,2]'],
  ['30[3]', 'ack #0', '[3]'],
  ['4{"message":"no"}', 'connect_error', '{"message":"no"}'],
  ['51-/a,4["file",{"num":0}]', '/a file #4', '[{"num":0}]'],
  ['62-4[{"num":0}]', 'ack #4', '[{"num":0}]'],
  ['{"type":2}', undefined, '{"type":2}'],
  ['2nonsense', undefined, '2nonsense'],
])('describes %s', ([packet, event, text]) => {
  expect(describePacket(packet!)).toEqual({ event, text })
})

test.for<[string, unknown[]]>([
  ['["tick",1,{"a":2}]', ['tick', 1, { a: 2 }]],
  ['{"a":1}', ['message', { a: 1 }]],
  ['[1,2]', ['message', [1, 2]]],
  ['hello', ['message', 'hello']],
])('sends %s as an event', ([text, event]) => {
  expect(eventOf(text)).toEqual(event)
})
