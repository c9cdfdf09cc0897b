import { parseKeepingDigits } from '@mockdock/core/modules/base/json/exact-json'
import { canonicalText } from '@mockdock/core/modules/engine/url/request-path'
import type { Asset } from '../layout.ts'
import type { RecordedRequest, RecordOptions } from '@mockdock/core/modules/model/record-options'
import { Recorder } from '@mockdock/core/modules/observers/recording/recorder'
import { RecordingIndex, type Entry } from '@mockdock/core/modules/observers/recording/recording-index'
import type { Recording, StoredRequest } from '@mockdock/core/modules/observers/recording/recording'
import type { Found, Recordings } from '@mockdock/core/modules/observers/recording/recordings'
import { describeWith } from '@mockdock/core/modules/observers/recording/request-form'
import { routeOf } from '@mockdock/core/modules/observers/recording/request-text'
import { fitsRoute } from '@mockdock/core/modules/observers/recording/wildcards'
import { oneOf } from '@mockdock/core/modules/observers/secrets/names'
import { Secrets } from '@mockdock/core/modules/observers/secrets/secrets'
import type { PageRequest } from '../http/request.ts'
import type { Feature, Site } from '../serve/site.ts'
import { fetchJsonText, onFirstUse } from './assets.ts'
import { sha256 } from './sha256.ts'

export interface PageRecordings extends Pick<RecordOptions, 'redact' | 'ignore'> {
  /** The paths that may have a recording, as `Reach` says. */
  reach: string
  /** For each method and path, the file with its recordings. */
  index: Asset
}

interface RouteList {
  routes: [route: string, file: Asset][]
  issued: Recording['issued']
}

/** The recordings that the build has written. Those of a route are fetched with its first call. */
class FetchedRecordings implements Recordings {
  readonly settings = { enabled: false, replay: true }
  readonly secrets: Secrets
  readonly #paths: RegExp
  readonly #index: RecordingIndex<Entry & { found: Found }>
  readonly #loadRoutes: () => Promise<[route: string, load: () => Promise<void>][]>

  constructor(site: Site, { reach, index, redact, ignore }: PageRecordings) {
    // A page is public, so it has no key. It knows a caller by the stand-ins that a replay handed out.
    this.secrets = new Secrets({ redact, digest: sha256 })
    this.#index = new RecordingIndex(this.secrets, oneOf(ignore), sha256)
    this.#paths = new RegExp(reach, 'i')
    const read = async <Value>(asset: Asset): Promise<Value> =>
      parseKeepingDigits(await fetchJsonText(site, asset)) as Value
    const loaderOf = (asset: Asset): (() => Promise<void>) =>
      onFirstUse(async () => {
        for (const found of await read<Found[]>(asset))
          this.#index.add({ ...this.#index.entryOf(found), found })
      })
    this.#loadRoutes = onFirstUse(async () => {
      const { routes, issued } = await read<RouteList>(index)
      this.#index.users.add(issued)
      return routes.map(([route, asset]) => [route, loaderOf(asset)])
    })
  }

  async load({ method, pathname }: RecordedRequest): Promise<void> {
    const asked = routeOf(method, pathname)
    for (const [route, load] of await this.#loadRoutes()) if (fitsRoute(route, asked)) await load()
  }

  /** It errs on the side of yes. */
  hasRoute(_method: string, pathname: string): boolean {
    return this.#paths.test(canonicalText(pathname))
  }

  find(request: StoredRequest): Found | undefined {
    return this.#index.matches(this.#index.describe(request)).next().value?.found
  }

  save(): never {
    throw new Error('A page cannot record.')
  }
}

/** The feature that answers from recordings what no mock does. */
export function replayRecordings(recordings: PageRecordings): Feature {
  return (site) => {
    const { catalog, logger, observer, platform } = site
    const store = new FetchedRecordings(site, recordings)
    const recorder = new Recorder({
      store,
      logger,
      async describe(request: PageRequest, response) {
        const { method, url, headers, bytes } = request
        const described = await describeWith(sha256, method, url, headers['content-type'], bytes)
        await store.load(described).catch((error: unknown) => {
          // With a name, the failure is answered rather than left to the network.
          response.setHeader('X-Mock-Name', 'recordings')
          throw error
        })
        return described
      },
      filter: () => false,
      decompress: platform.decompress,
      scope: catalog.http.scope,
      proxiesAll: false,
      // No call leaves the page.
      cors: { answersPreflights: false, answerPreflight() {}, apply() {} },
    })
    site.hasBackend = true
    observer.add(recorder)
  }
}
