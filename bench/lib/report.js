import { median } from './load.js'

/** @param {number} value */
export function round(value, digits = 0) {
  return value.toLocaleString('en', { maximumFractionDigits: digits, minimumFractionDigits: digits })
}

/** The median of several figures, with their range. @param {number[]} values */
export function range(values, digits = 2) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)]
  const spread = values.length > 1 ? ` (${round(least, digits)} to ${round(most, digits)})` : ''
  return round(middle, digits) + spread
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
  const bound = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`
  const verdict = value >= atLeast && value <= atMost ? 'met' : 'MISSED'
  console.log(`- ${name}: ${range(values)}; ${bound}: ${verdict}`)
}
