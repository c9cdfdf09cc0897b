import type { Token } from '@mockdock/core/modules/project/compile/find-calls'

// Node's globals, and those that a mock must not share with the app. Each becomes a field of an object that the
// file imports, so that the page's own stay as they are, and a file may still assign to one.

/** Starts an import of one of the core's modules. */
export const OWN = 'mockdock-own:'

const HOLDER = '__mockdock_'
export const PROCESS = `${HOLDER}process`

/** By the module in `browser/shims` whose default export holds them. */
const HOLDERS: Record<string, { module: string; names: string[] }> = {
  [`${HOLDER}buffer`]: { module: 'globals/buffer', names: ['Buffer'] },
  [`${HOLDER}crypto`]: { module: 'globals/crypto', names: ['crypto.randomUUID'] },
  [`${HOLDER}fetch`]: { module: 'globals/fetch', names: ['fetch'] },
  [PROCESS]: { module: 'globals/process', names: ['process'] },
  [`${HOLDER}response`]: { module: 'globals/response', names: ['Response'] },
  [`${HOLDER}timers`]: {
    module: 'node/timers',
    names: ['setTimeout', 'setInterval', 'setImmediate', 'clearImmediate'],
  },
}

function definesFor(owners: (name: string) => string[]): Record<string, string> {
  const entries = Object.entries(HOLDERS).flatMap(([holder, { names }]) =>
    names.flatMap((name) =>
      owners(name).map((owner) => [owner + name, `${holder}.${name.split('.').at(-1)}`]),
    ),
  )
  return Object.fromEntries(entries) as Record<string, string>
}

const OWNERS = ['', 'globalThis.', 'global.', 'window.', 'self.']

export const LOCAL_GLOBALS: Record<string, string> = { ...definesFor(() => OWNERS), global: 'globalThis' }

/** A package that asks whether one of Node's globals is there can do without it. */
export function packageGlobals(code: string): Record<string, string> {
  const relies = (name: string): boolean =>
    new RegExp(String.raw`(?<![\w$.])${name}\b(?!\.env\.NODE_ENV)\s*[.([]`).test(code) &&
    !new RegExp(String.raw`typeof[\s(]+${name}\b`).test(code)
  const defines = definesFor((name) => {
    if (name === 'fetch' || name === 'crypto.randomUUID') return code.includes(name) ? OWNERS : []
    return !/^(?:setTimeout|setInterval|Response)$/.test(name) && relies(name) ? [''] : []
  })
  return relies('global') ? { ...defines, global: 'globalThis' } : defines
}

/** The statements that import the holders which the code names. They fit on its first line. */
export function holderImports(tokens: readonly Token[]): string {
  const used = new Set(tokens.map(({ value }) => value).filter((name) => Object.hasOwn(HOLDERS, name)))
  return [...used]
    .map((name) => `import ${name} from "${OWN}browser/shims/${HOLDERS[name]!.module}";`)
    .join('')
}
