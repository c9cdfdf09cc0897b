/** What a terminal acts on or hides, even between quotes. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u
const NEEDS_ESCAPE = new RegExp(`${INVISIBLE.source}|['\\\\!]`, 'gu')

function escapeBytes(character: string): string {
  if (character === '\n') return '\\n'
  const bytes = [...new TextEncoder().encode(character)]
  return bytes.map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('')
}

/** One word for bash or zsh. No word can hold a NUL. */
export function shellQuote(text: string): string {
  if (/^[\w-]+$/.test(text)) return text
  // With quotes as bytes, a shell that lacks $'…' gets a wrong word but runs nothing.
  if (INVISIBLE.test(text)) return `$'${text.replace(NEEDS_ESCAPE, escapeBytes)}'`
  // Backslashes go outside the quotes too, since fish reads them inside.
  return `'${text.replace(/['\\]/g, "'\\$&'")}'`
}
