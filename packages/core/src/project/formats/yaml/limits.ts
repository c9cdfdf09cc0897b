/** What a file's aliases may add to it. Room for any honest use of anchors. */
const MAX_VALUES = 2_000_000
const MAX_CHARACTERS = 50_000_000
/** Deeper data would overflow the stack of whatever walks it. */
export const MAX_LEVELS = 500

export const TOO_LARGE = `its aliases expand to more than ${MAX_VALUES / 1e6} million values or ${MAX_CHARACTERS / 1e6} million characters. Use fewer aliases inside anchors.`
export const TOO_DEEP = `the YAML is nested more than ${MAX_LEVELS} levels deep. Flatten it.`

/** Of a value with its aliases written out. */
export interface Size {
  values: number
  characters: number
  levels: number
}

export const sizeOfOne = (characters = 0): Size => ({ values: 1, characters, levels: 0 })

export function include(whole: Size, part: Size): void {
  whole.values += part.values
  whole.characters += part.characters
  whole.levels = Math.max(whole.levels, part.levels + 1)
}

export const isTooLarge = ({ values, characters }: Size): boolean =>
  values > MAX_VALUES || characters > MAX_CHARACTERS
