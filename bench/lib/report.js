import { median } from './load.js'

/** @param {number} value */
export function round(value, digits = 0) {
  return value.toLocaleString('en', { maximumFractionDigits: digits, minimumFractionDigits: digits })
}

/** Prints a Markdown table, ready for the performance page. */
export function table(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n### ${title}\n\n${lines.join('\n')}\n`)
}

/** Prints a figure beside its target. Of several, the median counts. */
export function target(name, figures, { atLeast = -Infinity, atMost = Infinity }) {
  const values = [figures].flat()
  const value = median(values)
  const range =
    values.length > 1 ? `, from ${round(Math.min(...values), 2)} to ${round(Math.max(...values), 2)}` : ''
  const bound = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`
  const verdict = value >= atLeast && value <= atMost ? 'met' : 'MISSED'
  console.log(`- ${name}: ${round(value, 2)}${range} (${bound}: ${verdict})`)
}
