import { normalizeMock, type Mock } from '../../engine/mock/normalize.ts'
import { canonicalText } from '../../engine/url/request-path.ts'
import type { PageFile, Site } from './site.ts'

function noTemplates(): never {
  throw new Error('it has a template that it did not have when it was built.')
}

/** Reads a page's mock files into its catalog. The build has reported what is wrong with their fields. */
export class PageFiles {
  readonly #site: Site
  readonly #files: readonly PageFile[]
  readonly #later = new Map<PageFile, { paths: RegExp; reading?: Promise<void> }>()

  constructor(site: Site, files: readonly PageFile[]) {
    this.#site = site
    this.#files = files
    for (const file of files) if (file.reach) this.#later.set(file, { paths: new RegExp(file.reach, 'i') })
  }

  /** They start in the order of their names, and one that throws does not stop the others. */
  readFirst(): Promise<unknown> {
    return Promise.all(this.#files.filter(({ reach }) => !reach).map((file) => this.#read(file)))
  }

  /** Reads the large files that could answer one of these paths. */
  readFor(paths: readonly (string | undefined)[]): Promise<unknown> | undefined {
    const due: Promise<void>[] = []
    for (const [file, later] of this.#later) {
      if (paths.some((path) => path && later.paths.test(canonicalText(path))))
        due.push((later.reading ??= this.#read(file).then(() => void this.#later.delete(file))))
    }
    return due.length > 0 ? Promise.all(due) : undefined
  }

  async #read(file: PageFile): Promise<void> {
    const { catalog, platform, options, logger, locator, compileTemplate } = this.#site
    const { name } = file
    const fail = (error: unknown): void =>
      logger.write('error', `Could not load ${locator.explain(error, name)}`)
    const context = {
      platform,
      delay: options.delay,
      hasBackend: false,
      compileTemplate: compileTemplate?.(name) ?? noTemplates,
    }
    const siblings: Mock[] = []
    try {
      for (const [position, definition] of (await file.read(this.#site)).entries()) {
        try {
          const { mock } = normalizeMock(definition, { file: name, position, siblings }, context)
          if (mock) siblings.push(mock)
        } catch (error) {
          fail(error)
        }
      }
    } catch (error) {
      fail(error)
    }
    catalog.replace(new Map([[name, siblings]]))
  }
}
