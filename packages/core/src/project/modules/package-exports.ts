/** An ES module's namespace in the form that compiled code expects of a module with a default export. */
export function namespaceToExports(namespace: Record<string, unknown>): object {
  const exports = Object.defineProperty({}, '__esModule', { value: true })
  for (const name of Object.keys(namespace)) {
    if (name !== '__esModule')
      Object.defineProperty(exports, name, { get: () => namespace[name], enumerable: true })
  }
  return exports
}

/** The other way: what `import()` gives for a module's exports. */
export function exportsToNamespace(exports: unknown): unknown {
  if ((exports as { __esModule?: boolean } | null)?.__esModule) return exports
  return { ...(typeof exports !== 'string' && (exports as object)), default: exports }
}
