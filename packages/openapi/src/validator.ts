import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import { validatorFrom, type Validate } from './faults.ts'
import { toRegExp, type Schema } from './made/schema.ts'

function createAjv(coerces: boolean): Ajv2020 {
  const ajv = new Ajv2020({
    strict: false,
    allErrors: true,
    verbose: true,
    // Most schemas check only a few values, so compiling quickly counts for more than running quickly.
    meta: false,
    inlineRefs: false,
    validateSchema: false,
    logger: false,
    ownProperties: true,
    multipleOfPrecision: 8,
    coerceTypes: coerces && 'array',
    code: {
      optimize: false,
      regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: 'toRegExp' }),
    },
  })
  return formats.default(ajv, { keywords: false }) as Ajv2020
}

/** `asText` is for parameters and forms, where `"7"` is a fine integer. A schema that cannot compile checks nothing. */
export function compileValidator(
  { $defs, ...schema }: Schema,
  asText: boolean,
  onUnusable: (error: unknown) => void,
): Validate {
  try {
    // An instance of its own, since Ajv never frees what it has compiled.
    const check = createAjv(asText).compile({ $defs, properties: { value: schema } })
    return validatorFrom((holder) => (check(holder) ? [] : check.errors!), asText, onUnusable)
  } catch (error) {
    onUnusable(error)
    return () => []
  }
}
