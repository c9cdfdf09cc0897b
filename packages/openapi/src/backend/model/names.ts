import { keyOf, remembered, wordsOf } from '@mockdock/data'

/** Words that say which view of a thing a schema is, and not which thing. */
const VIEW_WORD =
  /^(?:dto|vo|response|resp|request|resource|model|entity|schema|public|out|output|read|get|retrieve|summary|details?|detailed|list|full|short|brief|base|basic|simple|nested|minimal|mini|preview|view|info|lite|compact|ref|jsonld)$/

export const PASSWORD = /^(?:password|passwd|pass|pwd)$/i
/** The fields by which a person signs in. */
export const IDENTITY = /^(?:e_?mail(?:_?address)?|user_?name|login|handle|identifier|account|phone|mobile)$/i

/** The same text for a noun's singular and plural, in any case. It is not a word. */
export const stemOf = remembered((name): string => {
  const key = keyOf(name).replace(/people$/, 'person')
  return key.replace(/(?<=..)[es]+$/, '').replace(/y$/, 'i') || name
})

/** One stem for `Boat`, `BoatSummary` and `models.BoatDto`. */
export const schemaStemOf = remembered((name): string => {
  const words = wordsOf(name.replace(/^.*\.(?=[A-Z])/, '').replace(/ListItem$/, '')).split(' ')
  return stemOf(words.filter((word) => !VIEW_WORD.test(word)).join('') || name)
})

/** `BoatType`, from `boat-types`. */
export function typeNameOf(noun: string): string {
  const singular = wordsOf(noun)
    .replace(/(?<!\b(?:ser|spec|mov))ies$/, 'y')
    .replace(/(?<=ss|x|ch|sh|us)es$|(?<![su]|\b(?:serie|specie))s$/, '')
  return singular.replace(/(?:^| )(.)/g, (_, letter: string) => letter.toUpperCase()) || noun || 'Row'
}

/** The one of `names` that is this name in some spelling. */
export function spelledAs(name: string, names: readonly string[]): string | undefined {
  const key = keyOf(name)
  return names.includes(name) ? name : key ? names.find((each) => keyOf(each) === key) : undefined
}

/** `owner`, from `ownerId` or `owner_ids`. Nothing for a name that is not of that form. */
export const withoutId = remembered((name): string | undefined => {
  return /^(.+) (?:uu|gu)?ids?$/.exec(wordsOf(name))?.[1]
})
