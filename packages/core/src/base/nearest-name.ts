/** Edits between two words, where swapping two neighbours counts as one. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? twoBack[j - 2]! + 1 : Infinity,
      )
    }
    twoBack = previous
    previous = row
  }
  return previous[b.length]!
}

/** The name that `typed` was most likely meant to be, if any is close. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
  const word = typed.toLowerCase()
  let nearest: string | undefined
  let least = Math.max(2, Math.floor(word.length / 3)) + 1
  for (const name of names) {
    const known = name.toLowerCase()
    const isPart = Math.min(word.length, known.length) > 3 && (known.includes(word) || word.includes(known))
    const distance = Math.min(editDistance(word, known), isPart ? 2.5 : Infinity)
    if (distance < least) [nearest, least] = [name, distance]
  }
  return nearest
}
