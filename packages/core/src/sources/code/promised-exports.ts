interface Exports {
  __esModule?: boolean
  default?: unknown
}

function hasThen(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

const isNamespace = (exports: unknown): exports is Exports => Boolean((exports as Exports | null)?.__esModule)

/** `export function then` is no promise of mocks, but any `import()` of the module takes it for one. */
export function exportsThen(exports: unknown): boolean {
  return isNamespace(exports) && hasThen(exports)
}

/** When a module's main export is a promise, its exports with the value in that place. */
export function promisedExports(exports: unknown): Promise<{ exports: unknown }> | undefined {
  const main = isNamespace(exports) ? exports.default : exports
  if (!hasThen(main)) return undefined
  return Promise.resolve(main).then((value) => ({
    exports: isNamespace(exports)
      ? Object.defineProperty({ ...exports, default: value }, '__esModule', { value: true })
      : value,
  }))
}
