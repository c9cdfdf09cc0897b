import type { Host } from '../../model/host.ts'
import { RUNTIME } from '../modules/module-source.ts'

export interface Defines {
  /** For esbuild, which takes only JSON and names. */
  replacements: Record<string, string>
  /** The other values. They are evaluated when they are read. */
  expressions: string[]
  env: Record<string, unknown>
}

const DOTTED_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Start}$_][\p{ID_Continue}$]*)*$/u
const ENV = 'import.meta.env'

/** Apps define these to stand in for Node in a browser. A mock has the real ones. */
const BROWSER_SHIMS = new Set(['global', 'process', 'Buffer', 'require', 'module', 'exports'])

function parsed(code: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(code) }
  } catch {
    return undefined
  }
}

/** New expressions are added to the given list. */
export function compileDefines(host: Pick<Host, 'defines' | 'env'>, expressions: string[] = []): Defines {
  const defines: Defines = {
    replacements: {
      'import.meta': `${RUNTIME}.meta`,
      'globalThis.process': `${RUNTIME}.process`,
      'global.process': `${RUNTIME}.process`,
    },
    expressions,
    env: { ...host.env },
  }
  for (const [name, code] of Object.entries(host.defines ?? {})) {
    if (!DOTTED_NAME.test(name) || BROWSER_SHIMS.has(name)) continue
    const json = parsed(code)
    if (json && name === ENV) Object.assign(defines.env, json.value)
    else if (json && name.startsWith(`${ENV}.`) && !name.includes('.', ENV.length + 1)) {
      defines.env[name.slice(ENV.length + 1)] = json.value
    } else if (json || DOTTED_NAME.test(code)) {
      // esbuild does not look for one define in the value of another.
      defines.replacements[name] = code.replace(/^import\.meta(?=\.)/, `${RUNTIME}.meta`)
    } else defines.replacements[name] = `${RUNTIME}.defines._${defines.expressions.push(code) - 1}`
  }
  return defines
}
