import { expect, test } from 'vitest'
import { forEachTarget, mockFile, multipart, typed, useApp } from '../../harness/index.ts'

const MB = 2 ** 20

/** Gives Mockdock's temporary folder room for 100 kB in each file. */
const fillDisk = `import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
const room = new Map()
const noSpace = () =>
  Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC', syscall: 'write' })
const isFull = (fd, size) => room.has(fd) && room.set(fd, room.get(fd) - size).get(fd) < 0
const note = (path, fd) => (/mockdock-\\w{6}[\\\\/][\\da-f-]{36}/.test(path) ? room.set(fd, 100_000) : room.delete(fd))
const { open, openSync, write, writev, writeFileSync, close, closeSync } = fs
fs.close = (fd, done) => (room.delete(fd), close(fd, done))
fs.closeSync = (fd) => (room.delete(fd), closeSync(fd))
fs.open = (path, ...rest) => {
  const done = rest.pop()
  open(path, ...rest, (error, fd) => (note(path, fd), done(error, fd)))
}
fs.openSync = (path, ...rest) => {
  const fd = openSync(path, ...rest)
  return note(path, fd), fd
}
fs.write = (fd, bytes, ...rest) =>
  isFull(fd, bytes.length) ? setImmediate(rest.at(-1), noSpace()) : write(fd, bytes, ...rest)
fs.writev = (fd, list, ...rest) =>
  isFull(fd, Buffer.concat(list).length) ? setImmediate(rest.at(-1), noSpace()) : writev(fd, list, ...rest)
fs.writeFileSync = (fd, bytes, ...rest) => {
  if (isFull(fd, bytes.length)) throw noSpace()
  writeFileSync(fd, bytes, ...rest)
}
syncBuiltinESMExports()`

forEachTarget('a full disk', (target) => {
  const app = useApp(target, {
    files: {
      'mock/upload.mock.ts': mockFile(
        `{ url: '/api/upload', body: ({ body }) => ({ size: body.file[0].size }) }`,
      ),
    },
    env: { NODE_OPTIONS: `--import=data:text/javascript;base64,${btoa(fillDisk)}` },
    tolerate: [/POST \/api\/upload 500 .*ENOSPC/],
    ...(target.canProxy && { proxy: ['/api'], options: { record: true } }),
  })
  const upload = async (size: number) =>
    app.post('/api/upload', await multipart(['file', Buffer.alloc(size), 'a.bin']))

  test.for([200_000, 6 * MB, 40 * MB])('an upload of %d bytes is a 500 that says why', async (size) => {
    expect(await upload(size)).toMatchObject({
      status: 500,
      json: { error: expect.stringContaining('ENOSPC') },
    })
    expect((await upload(1000)).json).toEqual({ size: 1000 })
  })

  test.runIf(target.canProxy)('a large unmocked POST goes on whole while recording', async () => {
    const body = Buffer.alloc(6 * MB, 'abc')
    expect((await app.post('/api/real', typed('application/octet-stream', body))).text).toBe('backend')
    expect(app.backend.last.body.equals(body)).toBe(true)
  })
})
