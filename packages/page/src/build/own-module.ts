import { fileURLToPath } from 'node:url'
import { coreModule } from '@mockdock/core/internal'

/** The path of one of this package's modules, such as `browser/serve/start`, or else of the core's. */
export function ownModule(name: string): string {
  return name.startsWith('browser/')
    ? fileURLToPath(new URL(`../${name}.js`, import.meta.url))
    : coreModule(name)
}
