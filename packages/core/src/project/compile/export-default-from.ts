import { tokenize } from './find-calls.ts'

/** Rewrites `export name from 'x'`, which Babel takes and esbuild does not. Nothing if the source has none. */
export function expandDefaultExports(source: string, jsx: boolean): string | undefined {
  if (!/\bexport\s+[\w$]+\s+from\s*['"]/.test(source)) return undefined
  const tokens = tokenize(source, jsx)
  return tokens.reduceRight((code, { type, value, start }, index) => {
    const isShort =
      type === 'IdentifierName' &&
      tokens[index - 1]?.value === 'export' &&
      tokens[index + 1]?.value === 'from' &&
      tokens[index + 2]?.type === 'StringLiteral'
    return isShort
      ? `${code.slice(0, start)}{ default as ${value} }${code.slice(start + value.length)}`
      : code
  }, source)
}
