import { Logger } from '@mockdock/core/modules/base/logger'
import { Catalog } from '@mockdock/core/modules/engine/match/catalog'
import { createObservers } from '@mockdock/core/modules/engine/observer'
import { RequestLog } from '@mockdock/core/modules/observers/log/request-log'
import { pathsOf } from '../app-paths.ts'
import type { Call, StartMocks } from '../calls.ts'
import { answerCall } from './answer-call.ts'
import { pageLocator } from './locator.ts'
import { PageFiles } from './page-files.ts'
import { pagePlatform } from './platform.ts'
import { scenesOfTab } from './scenes.ts'
import type { Site, SiteSetup } from './site.ts'
import { states } from './states.ts'

/** The second script of a page. It is the one place where the parts of a page's server meet. */
export function startMocks({ options, version, files, features, types }: SiteSetup): StartMocks {
  let started: ReturnType<StartMocks> | undefined
  const start: StartMocks = async (page) => {
    const site: Site = {
      page,
      options,
      version,
      states,
      catalog: new Catalog(options, {}, true),
      platform: pagePlatform(options, types),
      observer: createObservers(),
      logger: new Logger(console, options.log ?? 'error'),
      locator: pageLocator(files),
    }
    states.current.scenes = scenesOfTab(page, options)
    site.observer.add(new RequestLog(site.logger, site.locator))
    for (const feature of features) await feature(site)
    const pageFiles = new PageFiles(site, files)
    site.whileReading ??= (read) => read()
    await site.whileReading(() => pageFiles.readFirst())
    const readFor = ({ url }: Call): Promise<unknown> | undefined =>
      site.whileReading!(() => pageFiles.readFor(pathsOf(url, page)))
    return {
      async answer(call) {
        await readFor(call)
        return answerCall(site, call)
      },
      async connect(call, client) {
        await readFor(call)
        return site.connect?.(call, client)
      },
    }
  }
  return (page) => (started ??= start(page))
}
