export function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** Whether text of no stated type was meant as JSON. A bare `42` or `true` is more likely a word. */
export function isJsonDocument(text: string): boolean {
  return /^\s*[[{"]/.test(text) && isJson(text)
}
