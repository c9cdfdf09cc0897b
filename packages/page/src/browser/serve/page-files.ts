import { normalizeMock, type Mock } from '@mockdock/core/modules/engine/mock/normalize'
import { canonicalText } from '@mockdock/core/modules/engine/url/request-path'
import { TRAITS } from '@mockdock/core/modules/model/traits'
import type { PageFile, Site } from './site.ts'
import { ListedOnce } from '@mockdock/core/modules/engine/match/listed-once'

/** How long the other files wait for one that has not ended its load, as in a dev server. */
const PATIENCE_MS = 5000

function noTemplates(): never {
  throw new Error('it has a template that it did not have when it was built.')
}

/** Reads a page's mock files into its catalog. The build has reported what is wrong with their fields. */
export class PageFiles {
  readonly #site: Site
  readonly #files: readonly PageFile[]
  readonly #listed = new ListedOnce()
  readonly #later = new Map<PageFile, { paths: RegExp; reading?: Promise<void> | undefined }>()

  constructor(site: Site, files: readonly PageFile[]) {
    this.#site = site
    this.#files = files
    for (const file of files) if (file.reach) this.#later.set(file, { paths: new RegExp(file.reach, 'i') })
  }

  /** They start in the order of their names, and one that throws or never ends does not stop the others. */
  readFirst(): Promise<unknown> {
    const waiting = new Set(this.#files.filter(({ reach }) => !reach))
    const reading = Promise.all([...waiting].map((file) => this.#read(file).then(() => waiting.delete(file))))
    return new Promise((resolve) => {
      void reading.then(resolve)
      setTimeout(() => {
        for (const { name } of waiting)
          this.#site.logger.write('error', `${name} is still loading. The other files are served meanwhile.`)
        resolve(undefined)
      }, PATIENCE_MS)
    })
  }

  /** Reads the large files that could answer one of these paths. */
  readFor(paths: readonly (string | undefined)[]): Promise<unknown> | undefined {
    const due: Promise<void>[] = []
    for (const [file, later] of this.#later) {
      if (paths.some((path) => path && later.paths.test(canonicalText(path))))
        due.push((later.reading ??= this.#read(file).then(() => (later.reading = undefined))))
    }
    return due.length > 0 ? Promise.all(due) : undefined
  }

  async #read(file: PageFile): Promise<void> {
    const site = this.#site
    const { name } = file
    const fail = (cause: unknown): string => {
      const message = `Could not load ${site.locator.explain(cause, name)}`
      site.logger.write('error', message)
      return message
    }
    let definitions: { enabled?: unknown }[]
    try {
      definitions = await file.read(site)
      this.#later.delete(file)
    } catch (cause) {
      const body = { error: fail(cause) }
      const url = this.#later.get(file)?.paths
      // It stands in for the file's mocks until another call has tried again.
      const standIn: object = {
        url,
        method: '*',
        status: 500,
        body,
        [TRAITS]: { rank: { tier: 'fallback' }, bringsItsPath: true },
      }
      definitions = url ? [standIn] : []
    }
    const context = {
      platform: site.platform,
      delay: site.options.delay,
      hasBackend: site.hasBackend ?? false,
      compileTemplate: site.compileTemplate?.(name) ?? noTemplates,
    }
    const siblings: Mock[] = []
    for (const [position, definition] of definitions.entries()) {
      try {
        // Only an inspector could switch it on.
        if (definition.enabled === false) continue
        const { mock } = normalizeMock(definition, { file: name, position, siblings }, context)
        if (mock) siblings.push(mock)
      } catch (cause) {
        fail(cause)
      }
    }
    const changes = new Map([[name, siblings]])
    site.catalog.replace(this.#listed.withoutRepeats(changes))
  }
}
