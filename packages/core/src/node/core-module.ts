import { fileURLToPath } from 'node:url'

/** The path of one of the core's modules, such as `server/service/start`. */
export function coreModule(name: string): string {
  // This file and the bundle that holds it both lie one folder deep.
  return fileURLToPath(new URL(`../${name}.js`, import.meta.url))
}
