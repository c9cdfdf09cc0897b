import { parseByteSize } from '../base/byte-size.ts'
import {
  aBoolean,
  aLogLevel,
  anObject,
  anything,
  aString,
  checkFields,
  either,
  isRecord,
  objectWith,
  rule,
  strings,
  toList,
  type Rule,
} from '../base/field-rules.ts'
import type { Logger } from '../base/logger.ts'
import { isDocumentUrl } from './contract.ts'
import { DATABASE_RULE } from './database-options.ts'
import { INTERCEPT_RULE } from './intercept-options.ts'
import { aDelay, aSeed } from './mock-rules.ts'
import { BUILD_TARGETS, DIALECT_NAMES, type BuildTarget, type MockServerPluginOptions } from './options.ts'
import { PROTO_RULE } from './proto-options.ts'
import { RECORD_RULE, REPLAY_RULE } from './record-options.ts'
import { SANDBOXES_RULE } from './sandbox-options.ts'

function isPrefix(value: unknown): boolean {
  try {
    return typeof value === 'string' && (!value.startsWith('^') || Boolean(new RegExp(value)))
  } catch {
    return false
  }
}

function isLift(lift: unknown): boolean {
  if (!isRecord(lift)) return strings.accepts(lift)
  return lift.rules !== undefined && strings.accepts(lift.rules) && strings.accepts(lift.when)
}

const prefixes = rule('a path, a valid RegExp written as "^…", or a list of these', (value) =>
  toList(value).every(isPrefix),
)
const aSize = rule('a number of bytes or a size such as "10mb"', (value) => parseByteSize(value) >= 0)

const aPort = rule('a port number', (value) => /^\d+$/.test(String(value)) && Number(value) <= 65_535)

const OPENAPI_RULES = {
  file: aString,
  headers: anything,
  timeout: rule(
    'a number of milliseconds',
    (value) => typeof value === 'number' && value > 0 && value < 2 ** 31,
  ),
  prefix: aString,
  validateRequests: aBoolean,
  validateResponses: aBoolean,
}

const OPTION_RULES: Record<keyof MockServerPluginOptions, Rule> = {
  enabled: aBoolean,
  prefix: prefixes,
  wsPrefix: prefixes,
  cwd: aString,
  dir: aString,
  dialect: rule(`one of ${DIALECT_NAMES.map((name) => `"${name}"`).join(', ')}`, (value) =>
    DIALECT_NAMES.some((name) => name === value),
  ),
  baseUrl: rule('a path such as "/api"', (value) => typeof value === 'string' && !/[?#]/.test(value)),
  routesDir: rule(
    'a folder inside dir, such as "routes"',
    (value) => typeof value === 'string' && !/^(?:[a-z]:|[\\/])|\.\./i.test(value),
  ),
  templates: objectWith({
    helpers: aString,
    locale: rule(
      'a locale such as "de" or "zh_CN"',
      (value) => typeof value === 'string' && /^[\w-]+$/.test(value),
    ),
    seed: aSeed,
  }),
  include: strings,
  exclude: strings,
  log: aLogLevel,
  reload: aBoolean,
  cors: either(aBoolean, anObject),
  bodyParserOptions: objectWith({
    limit: aSize,
    jsonLimit: aSize,
    formLimit: aSize,
    textLimit: aSize,
    strict: aBoolean,
    encoding: aString,
    queryString: anObject,
    onProtoPoisoning: aString,
    returnRawBody: aBoolean,
    qs: anything,
  }),
  formidableOptions: anObject,
  cookiesOptions: objectWith({ keys: anything, secure: aBoolean }),
  activeScene: strings,
  openapi: anything,
  proto: PROTO_RULE,
  database: DATABASE_RULE,
  inspector: either(aBoolean, objectWith({ remote: aBoolean, allowedHosts: strings })),
  sandboxes: SANDBOXES_RULE,
  intercept: INTERCEPT_RULE,
  delay: either(
    aDelay,
    rule('false', (value) => value === false),
  ),
  record: RECORD_RULE,
  replay: REPLAY_RULE,
  build: either(
    aBoolean,
    objectWith({
      target: rule(`'node', 'browser' or a list of them`, (value) => {
        const targets = toList(value)
        return targets.length > 0 && targets.every((target) => BUILD_TARGETS.includes(target as BuildTarget))
      }),
      exclude: strings,
      external: strings,
      worker: aBoolean,
      dist: aString,
      serverPort: aPort,
      includeRecord: aBoolean,
      log: aLogLevel,
    }),
  ),
  priority: objectWith({
    global: strings,
    special: rule(
      'an object whose values are lists of urls or { rules, when }',
      (value) => isRecord(value) && Object.values(value).every(isLift),
    ),
  }),
}

/** Its messages show no value, since headers and URLs hold secrets. */
function checkDocument(given: unknown, issues: ReturnType<typeof checkFields>): void {
  const { file, headers } = isRecord(given) ? given : { file: given, headers: undefined }
  if (typeof file !== 'string' || (isDocumentUrl(file) && !URL.canParse(file))) {
    issues.invalid.push(
      'an invalid openapi: it must be a path, a URL, { file } with one of them, or a list of these.',
    )
    return
  }
  const isText = (value: unknown): boolean => value === undefined || typeof value === 'string'
  if (
    headers != null &&
    !(isRecord(headers) && !(Symbol.iterator in headers) && Object.values(headers).every(isText))
  )
    issues.invalid.push('an invalid openapi.headers: it must be a plain object of strings.')
  if (isRecord(given)) checkFields(given, OPENAPI_RULES, 'option', 'openapi.', issues)
}

/** Warns of unknown options, and throws on a value that cannot be used. */
export function checkOptions(options: MockServerPluginOptions, logger: Logger): void {
  const issues = checkFields(options, OPTION_RULES, 'option')
  for (const each of toList<unknown>(options.openapi)) checkDocument(each, issues)
  const { unknown, invalid } = issues
  for (const issue of unknown) logger.write('warn', `The config has ${issue}`)
  if (isRecord(options.record) && !options.record.enabled && !options.replay) {
    logger.write(
      'warn',
      'The record option does nothing yet. Add enabled: true to it to record, or replay: true beside it.',
    )
  }
  if (invalid.length > 0) throw new Error(`[mockdock] The config has ${invalid.join(' It also has ')}`)
}
