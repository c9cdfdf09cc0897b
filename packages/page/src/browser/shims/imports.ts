/** What `import()` gives for a module's exports, as in dev. */
export function toNamespace({ exports }: { exports: unknown }): unknown {
  if ((exports as { __esModule?: boolean } | null)?.__esModule) return exports
  return { ...(typeof exports !== 'string' && (exports as object)), default: exports }
}

/** Loads one of the modules that a computed path could mean. */
export function pick(loaders: Record<string, () => unknown>, path: unknown): unknown {
  if (Object.hasOwn(loaders, String(path))) return loaders[String(path)]!()
  const error = new Error(`Cannot find "${String(path)}". The build had no such file.`)
  throw Object.assign(error, { code: 'MODULE_NOT_FOUND' })
}
