import { PAGE_SCRIPT } from '../browser/layout.ts'
import { tagsOf, type Tag } from './html-tags.ts'

export interface ScriptPlace {
  /** The script's URL, given the page's tags and the `<base href>` that it will be resolved against. */
  locate(tags: readonly Tag[], baseHref: string | undefined): string
  /** For a page that shows none of its own. */
  nonce?: string | undefined
}

/** A file with none of these is a part of a page, or text that only has the name of one. */
const PAGE_TAGS = new Set(['!doctype', 'html', 'head', 'body', 'title', 'script'])
const OPENING_TAGS = new Set(['!doctype', 'html', 'head', 'base'])
const UTF8_MARK = '\xef\xbb\xbf'

const isCharset = ({ name, attributes }: Tag): boolean =>
  name === 'meta' &&
  (attributes.has('charset') || attributes.get('http-equiv')?.toLowerCase() === 'content-type')

const isImportMap = ({ name, attributes }: Tag): boolean =>
  name === 'script' && attributes.get('type')?.toLowerCase() === 'importmap'

const isOurs = ({ name, attributes }: Tag): boolean =>
  name === 'script' && attributes.get('src')?.split('?')[0]!.split('/').at(-1) === PAGE_SCRIPT

const escape = (text: string): string =>
  text.replace(/["&<>]|[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`)

const without = (html: string, tags: Tag[]): string =>
  tags.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), html)

function nonceOf(tags: Tag[]): string | undefined {
  const holder = tags.find(
    ({ name, attributes }) =>
      attributes.has('nonce') && (name === 'script' || attributes.get('property') === 'csp-nonce'),
  )
  return holder?.attributes.get('nonce')!.replaceAll('"', '&#34;')
}

function addToText(given: string, place: ScriptPlace): string | undefined {
  const found = [...tagsOf(given)]
  if (!found.some(({ name }) => PAGE_TAGS.has(name))) return undefined
  const ours = found.filter(isOurs)
  // Its author knows where the script is. A tag of an earlier build names a version.
  const byHand = ours.find(({ attributes }) => !attributes.get('src')!.includes('?v='))
  if (byHand && byHand === found.find((tag) => tag.name === 'script' && !isImportMap(tag))) return given

  const html = without(given, ours)
  const tags = ours.length > 0 ? [...tagsOf(html)] : found
  const limit = tags.findIndex((tag) => tag.name === 'body' || (tag.name === 'script' && !isImportMap(tag)))
  const [early, late] = limit === -1 ? [tags, []] : [tags.slice(0, limit), tags.slice(limit)]
  const after = early.findLast((tag) => OPENING_TAGS.has(tag.name) || isCharset(tag) || isImportMap(tag))
  const position = after?.end ?? (html.startsWith(UTF8_MARK) ? UTF8_MARK.length : 0)
  // A browser looks for the charset in the first 1,024 bytes, and may refuse an import map once a module loads.
  const hasLateBase = late.some(({ name }) => name === 'base')
  const moved = late.filter(
    (tag) => (isCharset(tag) && !early.some(isCharset)) || (isImportMap(tag) && !hasLateBase),
  )
  const ahead = [...moved.filter(isCharset), ...moved.filter(isImportMap)]

  const base = early.find(({ name, attributes }) => name === 'base' && attributes.has('href'))
  const nonce = nonceOf(found) ?? (place.nonce && escape(place.nonce))
  const src = escape(place.locate(found, base?.attributes.get('href')))
  const script = byHand
    ? given.slice(byHand.start, byHand.end)
    : `<script src="${src}"${nonce ? ` nonce="${nonce}"` : ''}></script>`
  const added = ahead.map(({ start, end }) => html.slice(start, end)).join('') + script
  return html.slice(0, position) + added + without(html, moved).slice(position)
}

/** The page with the script before all others, in whatever encoding it has. Nothing if the file is no page. */
export function addScript(page: Uint8Array, place: ScriptPlace): Buffer | undefined {
  const bytes = Buffer.from(page)
  const mark = bytes.length % 2 === 0 ? bytes.toString('hex', 0, 2) : ''
  if (mark !== 'fffe' && mark !== 'feff') {
    const html = addToText(bytes.toString('latin1'), place)
    return html === undefined ? undefined : Buffer.from(html, 'latin1')
  }
  const inOrder = (units: Buffer): Buffer => (mark === 'feff' ? units.swap16() : units)
  const html = addToText(inOrder(bytes).toString('utf16le', 2), place)
  return html === undefined ? undefined : inOrder(Buffer.from(`\ufeff${html}`, 'utf16le'))
}
