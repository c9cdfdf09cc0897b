import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { isFile, Logger } from '@mockdock/core/internal'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import { PAGE_SCRIPT } from '../browser/layout.ts'
import { addScript } from './add-script.ts'
import { baseOfPage, baseShownBy, scriptFolder } from './script-folder.ts'
import { isHtml } from './site-files.ts'

export interface SiteLayout {
  outDir: string
  /** The URL of `outDir`, as the host has it. Without one, each page is asked. */
  base: string | undefined
  /** The build's own scripts, where a page may name them by another base. */
  scripts?: ReadonlySet<string>
  nonce?: string | undefined
}

/** A host prefers a compressed copy, whose calls would go to the real backend if it were left as it was. */
function writePage(path: string, content: Buffer): void {
  writeFileSync(path, content)
  if (isFile(`${path}.gz`)) writeFileSync(`${path}.gz`, gzipSync(content))
  if (isFile(`${path}.br`)) writeFileSync(`${path}.br`, brotliCompressSync(content))
  // Node 20 cannot write this one.
  rmSync(`${path}.zst`, { force: true })
}

/** Puts the script of one build into the pages of one output folder. */
export class SitePages {
  /** Those that have it by now. */
  readonly names = new Set<string>()
  readonly #script: string
  readonly #layout: SiteLayout

  constructor(script: string, layout: SiteLayout) {
    this.#script = script
    this.#layout = layout
  }

  /** The file's new content, or nothing if it is no page. */
  edit(name: string, content: string | Uint8Array): Buffer | undefined {
    const { outDir, base, scripts, nonce } = this.#layout
    const path = name.replace(/\?.*/, '')
    const edited = addScript(Buffer.from(content), {
      nonce,
      locate: (tags, baseHref) => {
        const given = base ?? baseShownBy(tags, outDir) ?? ''
        return (
          scriptFolder(outDir, scripts ? baseOfPage(tags, scripts, given) : given, path, baseHref) +
          this.#script
        )
      },
    })
    if (edited) this.names.add(path)
    return edited
  }

  /** Edits those of these files that are pages in the output folder. */
  editWritten(names: Iterable<string>): void {
    for (const name of names) {
      const path = join(this.#layout.outDir, name)
      if (!isHtml(name) || !isFile(path)) continue
      const before = readFileSync(path)
      const after = this.edit(name, before)
      if (after && !after.equals(before)) writePage(path, after)
    }
  }

  /** For a build whose pages are rendered elsewhere. */
  explainLoading({ log }: MockServerPluginOptions, { logger = console }: Host): void {
    const { outDir, base = '/' } = this.#layout
    // Such pages may be at any depth, so a relative URL would not do.
    const folder = scriptFolder(outDir, base, 'index.html')
    const src = (folder || '/') + PAGE_SCRIPT
    const proviso = folder ? '' : ", with the app's base in its path"
    new Logger(logger, log ?? 'info').write(
      'info',
      `This build has no HTML page to add the mocks to. Put <script src="${src}"></script> before the other scripts of each page${proviso}.`,
    )
  }
}
