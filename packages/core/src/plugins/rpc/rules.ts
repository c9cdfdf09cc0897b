import { aFunction, aString, either, isRecord, rule, type Rule } from '../../base/field-rules.ts'
import { HTTP_RULES, STEP_RULES } from '../../model/mock-rules.ts'
import { RPC_CODES, rpcCodeOf, type RpcMock, type RpcStep } from './define-rpc.ts'
import type { AddedRpcMock, AddedRpcStep } from '../../model/api-types.ts'

const { body, template, seed, delay, error, cookies, throttle, headers } = STEP_RULES
const { enabled, log, name, scene, loop, validator, sequence } = HTTP_RULES

export const RPC_STEP_RULES: Record<keyof RpcStep, Rule> = {
  body,
  template,
  seed,
  delay,
  error,
  cookies,
  throttle,
  headers,
  trailers: headers,
  code: either(
    aFunction,
    rule(
      `a number from 0 to 16, or one of ${RPC_CODES.join(', ')}`,
      (value) => rpcCodeOf(value) !== undefined,
    ),
  ),
  message: either(aFunction, aString),
  details: either(
    aFunction,
    rule('a list of messages, each with its "@type"', (value) => [value].flat().every(isRecord)),
  ),
}

export const RPC_RULES: Record<keyof RpcMock | 'rpc' | '$schema', Rule> = {
  $schema: aString,
  rpc: aString,
  ...RPC_STEP_RULES,
  enabled,
  log,
  name,
  scene,
  loop,
  validator,
  sequence,
}

const { rpc, code, message, trailers } = RPC_RULES
export const ADDED_STEP_RULES: Record<keyof AddedRpcStep, Rule> = {
  headers,
  body,
  delay,
  error,
  code,
  message,
  trailers,
}
export const ADDED_RULES: Record<keyof AddedRpcMock, Rule> = { rpc, ...ADDED_STEP_RULES, validator, sequence }
