import type { DescMessage, JsonValue } from '@bufbuild/protobuf'
import { costOfFields, OBJECT, TEXT, tooDeep, type Budget } from './budget.ts'
import {
  ANY,
  fieldNamed,
  hasOwnJson,
  isFreeForm,
  isLong,
  isLongWrapper,
  isObject,
  packedType,
  type Schema,
} from './schema.ts'

/** Of brackets. A message and its list are two. */
const MAX_DEPTH = 200

/** Counts the text's values, and gives it with those numbers in quotes that are too large for a double. */
function quoteLongNumbers(text: string, { tools }: Schema, budget: Budget): string {
  let depth = 0
  return tools.replaceTokens(text, (token) => {
    if (token === ',' || token[0] === '"') budget.spend(1)
    else if (token === '}' || token === ']') depth--
    else if (token === '{' || token === '[') {
      if (++depth > MAX_DEPTH) throw tooDeep(MAX_DEPTH)
      budget.spend(OBJECT)
    } else if (token !== ':' && Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER) {
      budget.spend(TEXT)
      return `"${token}"`
    }
    return undefined
  })
}

/** The digits of an integer that may be written as `1.5e18`. Anything else is left for the library to judge. */
function plainDigits(written: unknown): unknown {
  const parts =
    typeof written === 'string' && /^(-?\d{1,40})(?:\.(\d{1,40}))?(?:e([+-]?\d\d?))?$/i.exec(written)
  if (!parts) return written
  const [, whole, fraction = '', exponent = 0] = parts
  const shift = Number(exponent) - fraction.length
  const [digits, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))]
  return shift >= 0 ? String(digits * scale) : digits % scale === 0n ? String(digits / scale) : written
}

const countValues = (json: unknown): number =>
  isObject(json) ? Object.values(json).reduce<number>((sum, item) => sum + countValues(item), 1) : 1

type Holder = Record<string | number, unknown>

/** `JSON.parse` for a message: a 64-bit field keeps all its digits, and the values must fit the budget. */
export function parseJson(top: DescMessage, text: string, schema: Schema, budget: Budget): JsonValue {
  /** `quoted` is the same as `holder`, with text for each long number. */
  function visit(desc: DescMessage | 'long', holder: Holder, quoted: Holder, key: string | number): void {
    const [json, twin] = [holder[key], quoted[key]] as [unknown, Holder]
    if (desc === 'long' || isLongWrapper(desc)) holder[key] = plainDigits(twin)
    else if (isFreeForm(desc)) budget.spend(countValues(json) * OBJECT)
    else if (desc.typeName === ANY) {
      const packed = packedType(json, schema.registry)
      if (packed && hasOwnJson(packed)) visit(packed, json as Holder, twin, 'value')
      else if (packed) visit(packed, holder, quoted, key)
    } else if (isObject(json)) {
      budget.spend(costOfFields(desc))
      for (const name of Object.keys(json)) {
        const field = fieldNamed(desc, name)
        const inner = field && (isLong(field) ? 'long' : field.message)
        const value = json[name]
        if (!inner) continue
        if (field.fieldKind !== 'list' && field.fieldKind !== 'map') visit(inner, json, twin, name)
        else if (isObject(value))
          for (const at of Array.isArray(value) ? value.keys() : Object.keys(value)) {
            budget.spend(TEXT)
            visit(inner, value, twin[name] as Holder, at)
          }
      }
    }
  }

  const withQuotes = quoteLongNumbers(text, schema, budget)
  const holder = { json: JSON.parse(text) as JsonValue }
  visit(top, holder, withQuotes === text ? holder : { json: JSON.parse(withQuotes) as unknown }, 'json')
  return holder.json
}
