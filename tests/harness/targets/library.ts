import { join } from 'node:path'
import { writeFiles } from '../project.ts'
import { hostCommand, sharedConstants } from './host-config.ts'
import type { Target } from './target.ts'

/**
 * A user's own server around `createMockServer`. `mount` is source that declares `httpServer`,
 * with `mocks` and `createServer` in scope.
 */
export function libraryTarget(name: string, home: string, mount: string): Target {
  return {
    name,
    home,
    canProxy: false,
    prepare(project, place) {
      writeFiles(place.root, {
        'server.mjs': `import { createServer } from 'node:http'
import { createMockServer } from '@mockdock/core'
${sharedConstants(project, place)}
const mocks = createMockServer(options)
${mount}
httpServer.listen(port, '127.0.0.1', () => console.log('http://127.0.0.1:' + port))
export async function close() {
  await mocks.close()
  httpServer.close()
}`,
      })
      return hostCommand(project, place, {
        args: [join(place.root, 'server.mjs')],
        api: `import { close } from './server.mjs'`,
      })
    },
  }
}
