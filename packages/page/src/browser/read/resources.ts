import { expandResource } from '@mockdock/core/modules/sources/resources/written-resource'
import { defineResource } from '../helpers/resources.ts'
import type { Site } from '../serve/site.ts'
import { include } from './includes.ts'

/** The step for a file that says `resource:`. */
export function writtenResources({ logger }: Site, name: string): (written: object) => object[] {
  return (written) =>
    expandResource(written, {
      name,
      define: defineResource,
      include: (specifier) => include(specifier, name).value,
      report: (message) => logger.write('error', message),
    })
}
