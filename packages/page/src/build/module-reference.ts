// How the entry reaches a user's file. Each expression gives `{ exports }` or a promise of it, and throws or
// rejects if the file does. The exports are those of the dev runner, wrapped since they may have a `then`.

export interface Reference {
  /** An absolute path, which may end in `?raw` or `?url`. With `from`, anything that this file could import. */
  specifier: string
  from?: string | undefined
}

const PREFIX = 'mockdock-reference:'
export const REFERENCE = /^mockdock-reference:/

function literalOf({ specifier, from }: Reference): string {
  return JSON.stringify(PREFIX + JSON.stringify(from === undefined ? [specifier] : [specifier, from]))
}

/** The module is in the script, and runs when the expression does. One with a top-level `await` is fetched. */
export function loadNow(specifier: string, from?: string): string {
  return `({ exports: require(${literalOf({ specifier, from })}) })`
}

/** The module is fetched when the expression runs. */
export function loadLater(specifier: string, from?: string): string {
  return `import(${literalOf({ specifier, from })})`
}

export function parseReference(path: string): Reference {
  const [specifier, from] = JSON.parse(path.slice(PREFIX.length)) as [string, string?]
  return { specifier, from }
}

/** Makes the entry fetch a module that it would have run at once. */
export function postpone(entry: string, { specifier, from }: Reference): string {
  return entry.replaceAll(loadNow(specifier, from), () => loadLater(specifier, from))
}
