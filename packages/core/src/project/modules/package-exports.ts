/** An ES module's namespace in the form that compiled code expects of a module with a default export. */
export function namespaceToExports(namespace: Record<string, unknown>): object {
  const exports = Object.defineProperty({}, '__esModule', { value: true })
  for (const name of Object.keys(namespace)) {
    if (name !== '__esModule')
      Object.defineProperty(exports, name, { get: () => namespace[name], enumerable: true })
  }
  return exports
}
