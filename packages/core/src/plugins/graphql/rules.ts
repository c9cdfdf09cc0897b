import {
  aFunction,
  anObject,
  aString,
  either,
  isRecord,
  objectWith,
  rule,
  type Rule,
} from '../../base/field-rules.ts'
import type { AddedGraphqlMock, AddedGraphqlStep } from '../../model/api-types.ts'
import { HTTP_RULES } from '../../model/mock-rules.ts'
import type { GraphqlMock, GraphqlStep, ResolverOptions } from './define-graphql.ts'

const { status, headers, cookies, delay, error, throttle, enabled, log, name, scene, loop, sequence } =
  HTTP_RULES

const data = either(anObject, aFunction)
const extensions = data
const errors = either(
  aFunction,
  rule(
    'a list such as [{ message: "No such boat" }]',
    (value) =>
      Array.isArray(value) && value.every((each) => isRecord(each) && typeof each.message === 'string'),
  ),
)
const graphql = rule(
  'the name of an operation, such as "Boat", or the document of one that has a name',
  (value) => typeof value === 'string' && /^[a-z_]\w*$/i.test(value),
)
const validator = either(objectWith({ ...HTTP_RULES.validator.fields, variables: data }), aFunction)

export const ADDED_STEP_RULES: Record<keyof AddedGraphqlStep, Rule> = {
  data,
  errors,
  extensions,
  status,
  headers,
  delay,
  error,
}
export const ADDED_RULES: Record<keyof AddedGraphqlMock, Rule> = {
  graphql,
  url: aString,
  ...ADDED_STEP_RULES,
  validator,
  sequence,
}
export const STEP_RULES: Record<keyof GraphqlStep, Rule> = { ...ADDED_STEP_RULES, cookies, throttle }
export const MOCK_RULES: Record<keyof GraphqlMock | 'graphql' | '$schema', Rule> = {
  $schema: aString,
  ...ADDED_RULES,
  ...STEP_RULES,
  enabled,
  log,
  name,
  scene,
  loop,
}
export const RESOLVER_RULES: Record<keyof ResolverOptions | 'resolvers', Rule> = {
  resolvers: anObject,
  url: aString,
  enabled,
  name,
  scene,
}
