import { Ajv2020, type ErrorObject } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import { toRegExp, type Schema } from './made/schema.ts'

export interface Fault {
  /** From the value, such as `.tags[0].name`; empty for the value itself. */
  path: string
  reason: string
}

export type Validate = (value: unknown) => Fault[]

const MAX_FAULTS = 20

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

function pathOf(keys: string[]): string {
  return keys
    .map((key) =>
      /^\d+$/.test(key) ? `[${key}]` : /^[a-z_$][\w$-]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
    )
    .join('')
}

function toFault({ instancePath, keyword, params, message, data }: ErrorObject, skip: number): Fault {
  const keys = instancePath
    .split('/')
    .slice(1 + skip)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
  if (keyword === 'required')
    return { path: pathOf([...keys, params.missingProperty as string]), reason: 'is required' }
  const extra: unknown = params.additionalProperty ?? params.unevaluatedProperty
  if (typeof extra === 'string') return { path: pathOf([...keys, extra]), reason: 'is not allowed' }
  const wanted =
    keyword === 'enum'
      ? `must be one of ${JSON.stringify(params.allowedValues)}`
      : keyword === 'const'
        ? `must be ${JSON.stringify(params.allowedValue)}`
        : message
  const shown = JSON.stringify(data) ?? 'missing'
  return {
    path: pathOf(keys),
    reason: `${wanted}, but is ${shown.length > 60 ? `${shown.slice(0, 60)}…` : shown}`,
  }
}

/** `asText` is for parameters and forms, where `"7"` is a fine integer. A schema that cannot compile checks nothing. */
export function compileValidator(
  { $defs, ...schema }: Schema,
  asText: boolean,
  onUnusable: (error: unknown) => void,
): Validate {
  try {
    // An instance of its own, since Ajv never frees what it has compiled. Only a field can be coerced in place.
    const check = createAjv(asText).compile({ $defs, properties: { value: schema } })
    return (value) => {
      try {
        if (check({ value: asText ? structuredClone(value) : value })) return []
      } catch (error) {
        // A schema that is made of itself overflows the stack.
        onUnusable(error)
        return []
      }
      // "Must be null" is how a nullable value's other branch fails, and says nothing.
      const errors = check.errors!.filter(
        ({ keyword, params }) => keyword !== 'if' && !(keyword === 'type' && params.type === 'null'),
      )
      return (errors.length > 0 ? errors : check.errors!)
        .slice(0, MAX_FAULTS)
        .map((error) => toFault(error, 1))
    }
  } catch (error) {
    onUnusable(error)
    return () => []
  }
}
