import { exportsToNamespace } from '@mockdock/core/modules/project/modules/package-exports'

/** A bundled `import()` gives the module's exports wrapped. */
export const toNamespace = ({ exports }: { exports: unknown }): unknown => exportsToNamespace(exports)

/** Loads one of the modules that a computed path could mean. */
export function pick(loaders: Record<string, () => unknown>, path: unknown): unknown {
  if (Object.hasOwn(loaders, String(path))) return loaders[String(path)]!()
  const error = new Error(`Cannot find "${String(path)}". The build had no such file.`)
  throw Object.assign(error, { code: 'MODULE_NOT_FOUND' })
}
