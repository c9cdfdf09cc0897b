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
  type FieldIssues,
  type Rule,
  type Rules,
} from '../base/field-rules.ts'
import type { Logger } from '../base/logger.ts'
import { INTERCEPT_RULE } from './intercept-options.ts'
import { aDelay, aSeed } from './mock-rules.ts'
import { BUILD_TARGETS, type BuildTarget, type MockServerPluginOptions } from './options.ts'
import { checkPlugins, PLUGINS_RULE } from './plugins-option.ts'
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

const OPTION_RULES: Partial<Record<keyof MockServerPluginOptions, Rule>> = {
  enabled: aBoolean,
  prefix: prefixes,
  wsPrefix: prefixes,
  cwd: aString,
  dir: aString,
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
  inspector: either(aBoolean, objectWith({ remote: aBoolean, allowedHosts: strings })),
  sandboxes: SANDBOXES_RULE,
  intercept: INTERCEPT_RULE,
  plugins: PLUGINS_RULE,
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

/** Warns of unknown options, and throws on a value that cannot be used. */
export function checkOptions(
  options: MockServerPluginOptions,
  plugins: readonly { rules?: Rules; check?(options: MockServerPluginOptions, issues: FieldIssues): void }[],
  logger: Logger,
): void {
  const rules = Object.assign({}, OPTION_RULES, ...plugins.map((plugin) => plugin.rules)) as Rules
  const issues = checkFields(options, rules, 'option')
  for (const plugin of plugins) plugin.check?.(options, issues)
  checkPlugins(options.plugins, issues)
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
