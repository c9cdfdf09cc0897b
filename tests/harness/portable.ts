import type { Files } from './project.ts'

/** The package `portable`, with which one mock uses Node's streams and disk, or in a page what stands for them. */
export const portable: Files = {
  'node_modules/portable/package.json':
    '{ "type": "module", "exports": { "browser": "./page.js", "default": "./node.js" } }',
  'node_modules/portable/node.js': `import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
export const readUpload = async ({ filepath }) => readFileSync(filepath)
export const streamOf = (items) => Readable.from(items)
export const endlessStream = () => new Readable({ read() { setTimeout(() => this.push('x'), 5) } })`,
  'node_modules/portable/page.js': `export const readUpload = async ({ filepath }) =>
  Buffer.from(await (await fetch(filepath)).arrayBuffer())
export function streamOf(items) {
  const source = items[Symbol.asyncIterator]?.() ?? items.values()
  return new ReadableStream({
    async pull(stream) {
      const { done, value } = await source.next()
      if (done) stream.close()
      else stream.enqueue(value)
    },
  })
}
export function endlessStream() {
  const stream = new ReadableStream({
    pull: (to) => new Promise((resolve) => setTimeout(resolve, 5)).then(() => to.enqueue('x')),
    cancel: () => void (stream.destroyed = true),
  })
  return stream
}`,
}
