import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { toList } from '../../../base/field-rules.ts'
import { originIn } from '../../../engine/url/origin-pattern.ts'
import { coreModule } from '../../core-module.ts'
import { isInspectorUrl } from '../../inspector/inspector.ts'
import type { Mocks } from '../server/serve-connection.ts'
import { listenForCallers } from './link-server.ts'
import type { AppSettings } from './protocol.ts'
import { makeSocketFolder } from './socket-folder.ts'

/**
 * Answers the calls that an app in other processes makes to `intercept`. `url` is where the mocks listen.
 * Gives the flag for the app's `NODE_OPTIONS`.
 */
export async function linkApp(
  mocks: Mocks,
  intercept: string | readonly string[] | undefined,
  url: string,
): Promise<string> {
  const { origin, protocol, port } = new URL(url)
  const settings: AppSettings = {
    path: join(makeSocketFolder().path, 'calls'),
    intercepted: toList(intercept).map((each) => originIn(each)!),
    server: [
      origin,
      originIn(`${protocol}//localhost:${port}`)!,
      originIn(`${protocol}//127.0.0.1:${port}`)!,
    ],
  }
  await listenForCallers(settings.path, () => ({
    // An app may pass a visitor's path on, and the control API would take that for a call from this machine.
    mocksFor: (call, request) => (call.isForServer || isInspectorUrl(request.url) ? [] : [mocks]),
  }))
  // In the flag itself, since task runners drop the variables that they do not know.
  const query = Buffer.from(JSON.stringify(settings)).toString('base64url')
  return `--import=${pathToFileURL(coreModule('node/intercept/link/preload')).href}?${query}`
}
