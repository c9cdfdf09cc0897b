export const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g

export function isLongNumber(text: string): boolean {
  return /^-?[1-9]\d{15,}$/.test(text) && !Number.isSafeInteger(Number(text))
}

/** Integers too long for a double become strings that start with `mark`, or two ids would be one. */
export function parseExactly(text: string, mark = ''): unknown {
  const rounded: unknown = JSON.parse(text)
  if (!/\d{16}/.test(text)) return rounded
  return JSON.parse(
    text.replace(STRING_OR_LONG_NUMBER, (token) => (isLongNumber(token) ? `"${mark}${token}"` : token)),
  )
}
