import pageProcess, { env } from '../node/process.ts'

const globals = { process: pageProcess }
const published = new Set<string>()

/** Values stand where they are read, so that they go when that code is unused. A mock's own change wins. */
export default function withEnv(values: Record<string, unknown> = {}): typeof globals {
  for (const [name, value] of Object.entries(values)) {
    if (!published.has(name)) env[name] ??= value
    published.add(name)
  }
  return globals
}
