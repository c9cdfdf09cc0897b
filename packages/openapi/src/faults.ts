import type { ErrorObject } from 'ajv/dist/2020.js'

export interface Fault {
  /** From the value, such as `.tags[0].name`; empty for the value itself. */
  path: string
  reason: string
}

export type Validate = (value: unknown) => Fault[]

const MAX_FAULTS = 20

export type SchemaError = Pick<ErrorObject, 'instancePath' | 'keyword' | 'params' | 'message' | 'data'>

function pathOf(keys: string[]): string {
  return keys
    .map((key) =>
      /^\d+$/.test(key) ? `[${key}]` : /^[a-z_$][\w$-]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
    )
    .join('')
}

function toFault({ instancePath, keyword, params, message, data }: SchemaError): Fault {
  const keys = instancePath
    .split('/')
    .slice(2)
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

/** `errorsOf` checks `{ value }`, since only a field can be coerced in place. */
export function validatorFrom(
  errorsOf: (holder: { value: unknown }) => SchemaError[],
  asText: boolean,
  onUnusable: (error: unknown) => void,
): Validate {
  return (value) => {
    let all: SchemaError[]
    try {
      all = errorsOf({ value: asText ? structuredClone(value) : value })
    } catch (error) {
      // A schema that is made of itself overflows the stack.
      onUnusable(error)
      return []
    }
    // "Must be null" is how a nullable value's other branch fails, and says nothing.
    const errors = all.filter(
      ({ keyword, params }) => keyword !== 'if' && !(keyword === 'type' && params.type === 'null'),
    )
    return (errors.length > 0 ? errors : all).slice(0, MAX_FAULTS).map(toFault)
  }
}
