import { openAsBlob, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { writeProject } from '../lib/project.js'
import { round, table } from '../lib/report.js'
import { Server, using } from '../lib/server.js'

const SOURCE = `import { createReadStream, rmSync } from 'node:fs'
export default [
  { url: '/api/ready', body: 'ready' },
  { url: '/api/download', type: 'buffer', body: () => createReadStream('large.bin') },
  { url: '/api/upload', body: ({ body }) => (rmSync(body.file[0].filepath), body.file[0].size) },
]`

const TRANSFERS = {
  async Download(server) {
    let size = 0
    for await (const chunk of (await fetch(`${server.url}/api/download`)).body) size += chunk.length
    return size
  },
  async Upload(server, file) {
    const body = new FormData()
    body.set('file', await openAsBlob(file), 'large.bin')
    return (await fetch(`${server.url}/api/upload`, { method: 'POST', body })).json()
  },
}

async function measure(transfer, megabytes) {
  const root = writeProject('transfers', { 'mock/files.mock.ts': SOURCE, 'large.bin': '' })
  const file = join(root, 'large.bin')
  truncateSync(file, megabytes * 2 ** 20)
  const options = { formidableOptions: { maxFileSize: 2 ** 30 } }
  return using([await Server.onVite('mockdock', root, options)], async (server) => {
    await server.until('/api/ready', 'ready')
    const before = server.memory()
    let peak = before
    const sampler = setInterval(() => (peak = Math.max(peak, server.memory())), 100)
    const size = await transfer(server, file).finally(() => clearInterval(sampler))
    if (size !== megabytes * 2 ** 20) throw new Error(`${size} bytes arrived of ${megabytes} MB`)
    return round(Math.max(peak, server.memory()) - before)
  })
}

export default async function transfers() {
  const rows = []
  for (const [name, transfer] of Object.entries(TRANSFERS)) {
    for (const megabytes of [100, 400])
      rows.push([`${name}, ${megabytes} MB`, await measure(transfer, megabytes)])
  }
  table('Large bodies', ['Transfer', 'Peak memory added, MB'], rows)
}
