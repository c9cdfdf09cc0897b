import type { PluginMockFile, PluginRuntime } from '../../model/plugin.ts'
import type { ServerMock } from '../../model/server-mock.ts'
import { attachSocketIo, type Library } from './attach.ts'
import { DEFAULT_URL, type SocketIoMock } from './define-socket-io.ts'

type Written = SocketIoMock & { url: string; socketIo: true }

const isWritten = (value: object): value is Written => 'socketIo' in value && value.socketIo === true

const IN_PLACE_OF = { path: "the mock's url", cors: "Mockdock's cors option" }

/** The default url is not in the file's text. */
function placeOf(mock: Written, all: readonly Written[], file: PluginMockFile): string {
  if (mock.url === DEFAULT_URL) return file.placeOf('defineSocketIo({', all.indexOf(mock))
  return file.placeOf(String(mock.url), all.filter(({ url }) => url === mock.url).indexOf(mock))
}

async function expand(definitions: readonly object[], file: PluginMockFile): Promise<object[]> {
  const library = (await file.import('socket.io'))?.exports as Library | undefined
  const written = definitions.filter(isWritten)
  return definitions.flatMap((definition): object[] => {
    if (!isWritten(definition)) return [definition]
    const { socketIo: _socketIo, setup, options: given, ...fields } = definition
    const place = placeOf(definition, written, file)
    const report = (level: 'warn' | 'error', issue: string): [] => {
      if (fields.enabled !== false) file.report(level, `${place} has a socket.io mock ${issue}`)
      return []
    }
    if (!library) return report('error', 'but socket.io is not installed. Run: npm install -D socket.io')
    if (!library.Server) return report('error', 'but socket.io is too old. Run: npm install -D socket.io@4')
    if (typeof setup !== 'function')
      return report('error', 'with no setup function. Write it as defineSocketIo({ setup(io) { … } }).')
    const options: Record<string, unknown> = { ...given }
    for (const [name, other] of Object.entries(IN_PLACE_OF)) {
      if (name in options) report('warn', `with options.${name}, which is ignored. Use ${other}.`)
      delete options[name]
    }
    const mock: ServerMock = {
      ...fields,
      protocol: 'socket.io',
      place,
      attach: (server, context) => attachSocketIo({ library, file, setup, options }, server, context),
    }
    return [mock]
  })
}

export function createRuntime(): PluginRuntime {
  return {
    isMock: isWritten,
    expand: (definitions, file) => (definitions.some(isWritten) ? expand(definitions, file) : undefined),
  }
}
