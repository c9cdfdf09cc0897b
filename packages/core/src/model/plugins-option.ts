import {
  aFunction,
  anything,
  aString,
  checkFields,
  isRecord,
  rule,
  type FieldIssues,
} from '../base/field-rules.ts'
import { showValue } from '../base/show-value.ts'

function isJson(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return !/^(?:function|symbol|bigint)$/.test(typeof value)
  const isPlain =
    Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as null)
  // The depth ends a cycle.
  return isPlain && depth < 100 && Object.values(value).every((each) => isJson(each, depth + 1))
}

const RUNTIME = "{ path: new URL('./runtime.js', import.meta.url), exports: runtime }"

const RULES = {
  name: aString,
  runtime: anything,
  settings: rule('JSON, since a build carries it', isJson),
  load: aFunction,
  imports: rule(
    "an object of lists, such as { defineThing: ['thing'] }",
    (value) =>
      isRecord(value) &&
      Object.values(value).every((list) => Array.isArray(list) && list.every(aString.accepts)),
  ),
}

/** Why this is no plugin at all, if that is so. */
function faultOf(plugin: unknown): string | undefined {
  if (typeof plugin === 'function') return 'it is a function. Call it, and list what it returns.'
  if (!isRecord(plugin))
    return `it is ${showValue(plugin)}. Import the plugin, and list the object that it gives.`
  const { name, runtime, then } = plugin
  if (then) return 'it is a promise. Await it first.'
  if (runtime === undefined)
    return `${typeof name === 'string' ? `"${name}"` : 'it'} has no runtime, so it is no Mockdock plugin. A bundler's plugin goes in the bundler's own list.`
  if (!name) return 'it has no name. Give it one.'
  if (!isRecord(runtime) || !(typeof runtime.path === 'string' || runtime.path instanceof URL))
    return `the runtime of ${showValue(name)} has no path. Write it as ${RUNTIME}.`
  if (typeof (runtime.exports as { createRuntime?: unknown } | undefined)?.createRuntime !== 'function')
    return `the runtime of ${showValue(name)} exports no createRuntime function. Write it as ${RUNTIME}, after import * as runtime from './runtime.js'.`
  return undefined
}

export const PLUGINS_RULE = rule('a list of plugins', Array.isArray)

export function checkPlugins(plugins: unknown, issues: FieldIssues): void {
  if (!Array.isArray(plugins)) return
  for (const [index, plugin] of (plugins as unknown[]).entries()) {
    if (!plugin) continue
    const fault = faultOf(plugin)
    if (fault) issues.invalid.push(`an invalid plugins[${index}]: ${fault}`)
    else checkFields(plugin, RULES, 'option', `plugins[${index}].`, issues)
  }
}
