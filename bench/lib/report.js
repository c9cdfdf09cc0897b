/** @param {number} value */
export function round(value, digits = 0) {
  return value.toLocaleString('en', { maximumFractionDigits: digits, minimumFractionDigits: digits })
}

/** Prints a Markdown table, ready for the performance page. */
export function table(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n### ${title}\n\n${lines.join('\n')}\n`)
}

/** Prints a figure beside its target. */
export function target(name, value, { atLeast = -Infinity, atMost = Infinity }) {
  const bound = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`
  console.log(
    `- ${name}: ${round(value, 2)} (${bound}: ${value >= atLeast && value <= atMost ? 'met' : 'MISSED'})`,
  )
}
