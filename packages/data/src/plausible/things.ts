// Values that differ from one row to the next without a number at their end.

const ADJECTIVES = [
  'North',
  'Blue',
  'Old',
  'Quiet',
  'Amber',
  'Wild',
  'Silver',
  'High',
  'Green',
  'Little',
  'Bright',
  'Red',
]
const NOUNS = [
  'Star',
  'River',
  'Oak',
  'Harbour',
  'Field',
  'Heron',
  'Lantern',
  'Ridge',
  'Meadow',
  'Compass',
  'Bridge',
  'Willow',
]
const GIVEN_NAMES = [
  'Alex',
  'Sam',
  'Robin',
  'Noor',
  'Kai',
  'Mika',
  'Jo',
  'Remy',
  'Sasha',
  'Lee',
  'Toni',
  'Ari',
]
const FAMILY_NAMES = [
  'Example',
  'Sample',
  'Tester',
  'Draft',
  'Sketch',
  'Model',
  'Trial',
  'Proof',
  'Demo',
  'Pilot',
  'Stub',
  'Dummy',
]
const TINTS = ['7aa5c9', '8fbf9f', 'd9b26f', 'b79ac8', 'd98f7f', '8fa3ad']

/** Every pair comes once before any comes again, and then with a number. */
function pairAt(firsts: string[], seconds: string[], turn: number): [string, string, string] {
  const round = Math.floor(turn / firsts.length ** 2)
  const second = (turn + Math.floor(turn / firsts.length)) % seconds.length
  return [firsts[turn % firsts.length]!, seconds[second]!, round > 0 ? ` ${round + 1}` : '']
}

export function titleAt(turn: number): string {
  const [adjective, noun, number] = pairAt(ADJECTIVES, NOUNS, turn)
  return `${adjective} ${noun}${number}`
}

export function personAt(turn: number): { given: string; family: string; full: string } {
  const [given, family, number] = pairAt(GIVEN_NAMES, FAMILY_NAMES, turn)
  return { given, family, full: `${given} ${family}${number}` }
}

/** The `fullName` or `displayName` that a record's first and last name make, if it has such fields. */
export function fullNameIn(record: Record<string, unknown>): Record<string, string> {
  const names = Object.keys(record)
  const [given, family] = [/^(?:first|given)_?name$/i, /^(?:last_?|family_?|sur)name$/i].map(
    (test) => record[names.find((name) => test.test(name)) ?? ''],
  )
  if (typeof given !== 'string' || typeof family !== 'string') return {}
  const whole = names.filter(
    (name) => /^(?:full|display)?_?name$/i.test(name) && typeof record[name] === 'string',
  )
  return Object.fromEntries(whole.map((name) => [name, `${given} ${family}`]))
}

/** A tinted picture in a URL of under 200 characters, which loads with no network. */
export function imageAt(turn: number): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path fill="#${TINTS[turn % TINTS.length]}" d="M0 0h9v9H0z"/></svg>`
  return `data:image/svg+xml;base64,${btoa(svg)}`
}
