import { type Schema, Validator } from '@cfworker/json-schema'

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

export const object = (properties: object, required = Object.keys(properties)) => ({
  type: 'object',
  required,
  properties,
})

/** A response, or a request body, in JSON. */
export const json = (media: object) => ({ description: '', content: { 'application/json': media } })

/** A path whose GET answers with this schema. */
export const returning = (schema: unknown) => ({ get: { responses: { 200: json({ schema }) } } })

export function openApi(paths: object, schemas: object = {}, more: object = {}): string {
  const info = { title: 'Test', version: '1' }
  return JSON.stringify({ openapi: '3.1.0', info, paths, components: { schemas }, ...more }, null, 1)
}

/** What a validator that the product does not use finds wrong. `beside` holds what `$ref`s point to. */
export function faultsOf(value: unknown, schema: object, beside: object = {}): string[] {
  const whole: Schema = structuredClone({ ...beside, allOf: [schema] })
  const { errors } = new Validator(whole, '2020-12', false).validate(value)
  return errors.map(({ instanceLocation, error }) => `${instanceLocation} ${error}`)
}
