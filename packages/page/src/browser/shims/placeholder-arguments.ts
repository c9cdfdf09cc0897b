import JSON5 from 'json5'

/** The arguments of a Mock.js placeholder such as `@pick(["a", "b"])`. Nothing unless they are all literals. */
export function placeholderArguments(text: string): unknown[] | undefined {
  try {
    return JSON5.parse<unknown[]>(`[${text}]`)
  } catch {
    return undefined
  }
}
