import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import { canonicalText } from '../../engine/url/request-path.ts'
import type { Asset } from '../../model/page.ts'
import type { RecordedRequest, RecordOptions } from '../../model/record-options.ts'
import { Recorder } from '../../observers/recording/recorder.ts'
import type { Found, Recordings } from '../../observers/recording/recordings.ts'
import { oneOf, Redactor } from '../../observers/recording/redact.ts'
import { describeWith, type BodyTools } from '../../observers/recording/request-form.ts'
import { requestText, routeOf } from '../../observers/recording/request-text.ts'
import { loadCharsets } from '../http/read-body.ts'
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

const TOOLS: BodyTools = {
  loadCharsets,
  sha256,
  async summarizeUpload(bytes, contentType) {
    const form = await new Response(bytes as BodyInit, {
      headers: { 'content-type': contentType! },
    }).formData()
    const fields = new Map<string, unknown[]>()
    const add = (name: string, value: unknown): unknown =>
      fields.set(name, [...(fields.get(name) ?? []), value])
    for (const [name, text] of form) if (typeof text === 'string') add(name, text)
    for (const [name, file] of form) {
      if (typeof file === 'string') continue
      add(name, {
        filename: file.name,
        size: file.size,
        sha256: sha256(new Uint8Array(await file.arrayBuffer())),
      })
    }
    return Object.fromEntries(fields)
  },
}

/** The recordings that the build has written. Those of a route are fetched with its first call. */
class FetchedRecordings implements Recordings {
  readonly settings = { enabled: false, replay: true }
  readonly redactor: Redactor
  readonly #paths: RegExp
  readonly #isIgnored: (name: string) => boolean
  readonly #byKey = new Map<string, Found>()
  readonly #loadIndex: () => Promise<Map<string, () => Promise<void>>>

  constructor(site: Site, { reach, index, redact, ignore }: PageRecordings) {
    this.redactor = new Redactor(redact)
    this.#paths = new RegExp(reach, 'i')
    this.#isIgnored = oneOf(ignore)
    const read = async <Value>(asset: Asset): Promise<Value> =>
      parseKeepingDigits(await fetchJsonText(site, asset)) as Value
    const loaderOf = (asset: Asset): (() => Promise<void>) =>
      onFirstUse(async () => {
        for (const found of await read<Found[]>(asset)) this.#byKey.set(found.key, found)
      })
    this.#loadIndex = onFirstUse(
      async () =>
        new Map((await read<[string, Asset][]>(index)).map(([route, asset]) => [route, loaderOf(asset)])),
    )
  }

  async load({ method, pathname }: RecordedRequest): Promise<void> {
    await (await this.#loadIndex()).get(routeOf(method, pathname))?.()
  }

  /** It errs on the side of yes. */
  hasRoute(_method: string, pathname: string): boolean {
    return this.#paths.test(canonicalText(pathname))
  }

  find(request: RecordedRequest): Found | undefined {
    const by = (anyBody: boolean): Found | undefined =>
      this.#byKey.get(sha256(requestText(request, this.#isIgnored, anyBody)))
    return by(false) ?? by(true)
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
        const described = await describeWith(TOOLS, method, url, headers['content-type'], bytes)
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
