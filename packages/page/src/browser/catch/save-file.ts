import { report, type Link } from './link.ts'

type Anchor = Pick<HTMLAnchorElement, 'href' | 'download' | 'target'>

/** A browser may ask where to save before it reads the file. */
const KEPT_MS = 60_000

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function nameIn(disposition: string): string | undefined {
  const encoded = /\bfilename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1]
  if (encoded) return unescaped(encoded)
  const [, quoted, bare] = /\bfilename\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/i.exec(disposition) ?? []
  return quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim()
}

/** Past Mockdock's own `click`, which would take it again. */
function click(anchor: Partial<Anchor>): void {
  HTMLElement.prototype.click.call(Object.assign(document.createElement('a'), anchor))
}

export async function saveFile({ send }: Link, anchor: Anchor): Promise<void> {
  try {
    const response = await send(new Request(anchor.href, { credentials: 'include' }))
    if (!response) return click(anchor)
    if (!response.ok) throw new Error(`its mock answered ${response.status}.`)
    const download =
      nameIn(response.headers.get('content-disposition') ?? '') ||
      anchor.download ||
      unescaped(new URL(response.url).pathname.split('/').at(-1)!)
    const href = URL.createObjectURL(await response.blob())
    click({ href, download })
    setTimeout(() => URL.revokeObjectURL(href), KEPT_MS)
  } catch (error) {
    report(`Could not download ${anchor.href}: ${(error as Error).message}`)
  }
}
