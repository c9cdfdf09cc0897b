import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { relativePath } from '@mockdock/core/internal'
import type { Tag } from './html-tags.ts'

const ABSOLUTE = /^(?:\/|[a-z][a-z\d+.-]*:)/i

const withSlash = (folder: string): string => (folder === '' || folder.endsWith('/') ? folder : `${folder}/`)

/** The folder that a page's relative URLs start from. */
function startOf(outDir: string, page: string, baseHref: string | undefined): string {
  const own = dirname(resolve(outDir, page))
  const href = baseHref?.trim().replace(/[?#].*/, '')
  if (!href) return own
  const folder = href.replace(/(?<=^|\/)(?!\.\.$)[^/]*$/, '')
  if (!ABSOLUTE.test(href)) return resolve(own, folder)
  // Where the site will be is unknown. Such a base names the site, unless it ends like the page's own folder.
  return folder.endsWith(`/${encodeURI(relativePath(outDir, own))}/`) ? own : outDir
}

/** How a page names the output folder. Any `base` but a path from the root or a full URL leads from the page. */
export function scriptFolder(outDir: string, base: string, page: string, baseHref?: string): string {
  if (ABSOLUTE.test(base)) return withSlash(base)
  const steps = relative(startOf(outDir, page, baseHref), outDir).split(sep)
  return withSlash(steps.map(encodeURIComponent).join('/'))
}

/** The path that a finished page expects its site at, if it names one of the site's files from the root. */
export function baseShownBy(tags: readonly Tag[], outDir: string): string | undefined {
  for (const { name, attributes } of tags) {
    const url =
      name === 'script' ? attributes.get('src') : name === 'link' ? attributes.get('href') : undefined
    const segments = /^\/(?!\/)[^?#]*\.(?:m?js|css)(?=$|[?#])/.exec(url ?? '')?.[0].split('/') ?? []
    for (let index = 1; index < segments.length; index++)
      if (existsSync(join(outDir, ...segments.slice(index)))) return `${segments.slice(0, index).join('/')}/`
  }
  return undefined
}

/**
 * `base`, unless the page names the build's scripts by another: an HTML plugin may have a `publicPath` of its own.
 * `scripts` are their paths in the output folder.
 */
export function baseOfPage(tags: readonly Tag[], scripts: ReadonlySet<string>, base: string): string {
  const shown = tags.flatMap(({ name, attributes }) => {
    const url = name === 'script' ? attributes.get('src')?.replace(/[?#].*/, '') : undefined
    const segments = url?.split('/') ?? []
    const start = segments.findIndex((_, index) => scripts.has(segments.slice(index).join('/')))
    if (start === -1) return []
    return ABSOLUTE.test(url!) ? `${segments.slice(0, start).join('/')}/` : ''
  })
  // Such plugins add their tags after the template's.
  return shown.includes(ABSOLUTE.test(base) ? withSlash(base) : '') ? base : (shown.at(-1) ?? base)
}
