import { buildOptionsOf, isRecord, serviceOptions } from '@mockdock/core/internal'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import type { Survey } from '../survey.ts'

function isSet(value: unknown): boolean {
  return value != null && !((Array.isArray(value) || isRecord(value)) && Object.keys(value).length === 0)
}

function only<Fields extends object>(fields: Fields | undefined, test: (value: unknown) => boolean): Fields {
  return Object.fromEntries(Object.entries(fields ?? {}).filter(([, value]) => test(value))) as Fields
}

/** The options that a page reads, and no others: all of them are public. */
export function pageOptions({ options, host }: Survey): MockServerPluginOptions {
  const { prefix, wsPrefix } = serviceOptions(options, host)
  const { activeScene, priority, intercept, delay, bodyParserOptions } = options
  // Its limits. The rest is about a disk.
  const formidableOptions = only(options.formidableOptions, (value) =>
    /^(?:number|boolean)$/.test(typeof value),
  )
  const cookiesOptions = only({ secure: options.cookiesOptions?.secure }, isSet)
  const { log } = buildOptionsOf(options)
  return only(
    {
      prefix,
      wsPrefix,
      activeScene,
      priority,
      intercept,
      delay,
      bodyParserOptions,
      formidableOptions,
      cookiesOptions,
      log,
    },
    isSet,
  )
}
