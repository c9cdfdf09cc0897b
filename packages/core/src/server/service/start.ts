import { createServer } from 'node:http'
import { join } from 'node:path'
import { Logger } from '../../base/logger.ts'
import { messageOf } from '../../base/show-value.ts'
import { splitScenes } from '../../engine/request/request-head.ts'
import { gatherRequestLines } from '../../node/process/gathered-log.ts'
import { exitGracefully, listen, parsePort } from '../../node/standalone/listen.ts'
import { answerHealth, answerUnmocked } from '../../node/standalone/unmocked.ts'
import { openStore } from '../../project/recordings/open-store.ts'
import { recordSettings } from '../../project/recordings/settings.ts'
import { wireServer } from '../wire.ts'
import { SnapshotSource, type ServiceSetup } from './snapshot.ts'

async function start(setup: ServiceSetup): Promise<void> {
  const { folder, snapshot } = setup
  const { PORT, HOST, MOCK_SCENE, MOCK_ADMIN_TOKEN } = process.env
  const port = PORT ? parsePort(PORT, 'PORT') : setup.port
  const admin = MOCK_ADMIN_TOKEN && setup.page ? { token: MOCK_ADMIN_TOKEN, page: setup.page } : undefined
  const options = {
    ...setup.options,
    inspector: admin !== undefined,
    ...(MOCK_SCENE !== undefined && { activeScene: splitScenes(MOCK_SCENE) }),
  }
  // Mocks that read `mock/files/a.pdf` expect the project's root.
  process.chdir(folder)

  const host = {
    root: join(folder, snapshot.root),
    admin,
    hasBackend: false,
    ownsProcess: true,
    proxiesAll: options.replay === true,
    // The page lives elsewhere, so any origin may read. Cookies wait until the `cors` option names it.
    cors: { origin: true, credentials: false },
    socketOrigins: [],
  }
  const logger = new Logger(gatherRequestLines(console), options.log ?? 'error')
  const inFolder = (key: string | undefined): string | undefined => key && join(folder, key)
  const plugins = setup.plugins.map((each) => ({
    ...each,
    entry: inFolder(each.entry),
    storedAt: inFolder(each.storedAt),
  }))
  const wired = wireServer(new SnapshotSource(setup), plugins, options, host, logger)
  await wired.mocks.load(new Map(snapshot.entries.map(([file, role]) => [join(folder, file), role])))
  if (options.replay) {
    const warn = (message: string): void => logger.write('warn', message)
    await wired.useRecordings(await openStore(recordSettings(options, folder), warn))
  }

  const server = createServer((request, response) => {
    if (answerHealth(request, response)) return
    wired.middleware(request, response, () => answerUnmocked(request, response, wired.cors))
  })
  wired.attach(server, wired.middleware)
  exitGracefully(server, {
    closeSockets: wired.drain,
    close: () => wired.close(),
  })
  const url = await listen(server, port, HOST || '127.0.0.1', 'Set PORT to another.')
  const reach = HOST ? '' : ' on loopback only. Set HOST=0.0.0.0 to let other machines in.'
  console.log(`[mockdock] Serving mocks at ${url}${reach}`)
}

/** The entry of the built folder's `index.js`. */
export function startService(setup: ServiceSetup): void {
  start(setup).catch((error: unknown) => {
    console.error(`[mockdock] ${messageOf(error)}`)
    process.exit(1)
  })
}
