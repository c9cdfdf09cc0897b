import { isAbsolute, relative, sep } from 'node:path'
import type { Host } from '../model/host.ts'
import { isRecord, toList } from '../base/field-rules.ts'
import type { MockServerPluginOptions } from '../model/options.ts'

/** Source code for a value. `name` is the option's path, for the error. */
export function toSource(value: unknown, name: string): string {
  if (value instanceof RegExp) return String(value)
  if (Array.isArray(value))
    return `[${value.map((item, index) => toSource(item, `${name}[${index}]`)).join()}]`
  if (isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as null)) {
    const fields = Object.entries(value).map(
      ([key, field]) => `[${JSON.stringify(key)}]: ${toSource(field, name === '' ? key : `${name}.${key}`)}`,
    )
    return `{${fields.join()}}`
  }
  if (typeof value === 'function' || isRecord(value)) {
    throw new Error(
      `[mockdock] The option ${name} holds ${isRecord(value) ? 'an instance of a class' : 'a function'}, which cannot go ` +
        'into the built folder. Give it plain data or a RegExp, or leave it out when building.',
    )
  }
  return typeof value === 'string' ? JSON.stringify(value) : String(value as number | boolean | undefined)
}

/** A proxy context that is a function cannot come along, and then any mock may answer. */
function scopeOf(prefixes: readonly string[], proxies: Host['proxies'] = []): string[] {
  return proxies.every((rule) => typeof rule === 'string') ? [...prefixes, ...proxies] : []
}

/** The options that the serving half reads, with nothing in them that ties it to this machine. */
export function serviceOptions(options: MockServerPluginOptions, host: Host): MockServerPluginOptions {
  const { cors, bodyParserOptions, formidableOptions, cookiesOptions, activeScene, priority } = options
  const wsPrefixes = toList(options.wsPrefix)
  const uploadDir = formidableOptions?.uploadDir
  const fromRoot = uploadDir && isAbsolute(uploadDir) ? relative(host.root, uploadDir) : undefined
  const isInProject = fromRoot !== undefined && !fromRoot.startsWith('..') && !isAbsolute(fromRoot)
  return {
    cors,
    bodyParserOptions,
    cookiesOptions,
    activeScene,
    priority,
    baseUrl: options.baseUrl,
    delay: options.delay,
    sandboxes: options.sandboxes ?? false,
    templates: { locale: options.templates?.locale, seed: options.templates?.seed },
    formidableOptions: isInProject
      ? { ...formidableOptions, uploadDir: fromRoot.replaceAll(sep, '/') || '.' }
      : formidableOptions,
    prefix: scopeOf(toList(options.prefix), host.proxies),
    wsPrefix: wsPrefixes.length > 0 ? scopeOf(wsPrefixes, host.wsProxies) : [],
  }
}
