import type { Instance } from './module-graph.ts'

/** Returns whether `to` gained a name. */
function shareNames(from: Record<string, unknown>, to: object): boolean {
  const names = Object.keys(from).filter((name) => name !== 'default' && !Object.hasOwn(to, name))
  for (const name of names) Object.defineProperty(to, name, { get: () => from[name], enumerable: true })
  return names.length > 0
}

/** Compiled `export *` copies the names that exist when it is bound. In a cycle, more may come later. */
export function spreadStarExports(instances: ReadonlySet<Instance>): void {
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false
    for (const { compiled, imports, module } of instances) {
      for (const index of compiled?.starImports ?? []) {
        const from = imports[index]?.node?.instance
        if (from?.compiled?.boundImports === undefined || from.failure) continue
        if (shareNames(from.module.exports as Record<string, unknown>, module.exports as object))
          hasGrown = true
      }
    }
  }
}
