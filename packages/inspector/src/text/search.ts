/** A test for text that holds every word of the query, in any order and case. */
export function compileSearch(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  return (text) => {
    const lowerCase = text.toLowerCase()
    return words.every((word) => lowerCase.includes(word))
  }
}
