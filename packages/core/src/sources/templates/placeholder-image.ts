export interface PlaceholderOptions {
  /** In pixels. Default `300`. */
  width?: number | string
  /** In pixels. Default: the width. */
  height?: number | string
  /** Default: the size. */
  text?: string
}

const MAX_SIZE = 10_000

/** Safe in XML and HTML, as text and inside quoted attributes. */
export function escapeMarkup(text: string): string {
  const entities: Record<string, string> = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
    "'": '&#39;',
  }
  // XML has no way to write the control characters.
  // oxlint-disable-next-line no-control-regex
  return text.replace(/[&<>"'\0-\x08\x0b\x0c\x0e-\x1f]/g, (character) => entities[character] ?? '\ufffd')
}

function pixels(size: unknown, fallback: number): number {
  return Number(size) >= 1 ? Math.min(MAX_SIZE, Math.round(Number(size))) : fallback
}

/** A grey SVG image with a caption. Serve it with `type: 'svg'`. */
export function placeholderImage(options: PlaceholderOptions = {}): string {
  const width = pixels(options.width, 300)
  const height = pixels(options.height, width)
  const text = String(options.text ?? `${width}×${height}`)
  const fontSize = Math.max(1, Math.round(Math.min(height / 3, (1.4 * width) / Math.max(text.length, 7))))
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">` +
    '<rect width="100%" height="100%" fill="#e2e8f0"/>' +
    `<text x="50%" y="50%" fill="#475569" font-family="sans-serif" font-size="${fontSize}" text-anchor="middle" dominant-baseline="central">` +
    `${escapeMarkup(text)}</text></svg>`
  )
}
