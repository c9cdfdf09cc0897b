import { messageOf } from '../../base/show-value.ts'
import { expandRequireContext, expandWebpackContext } from './expand-context.ts'
import { expandMetaGlob } from './expand-meta-glob.ts'
import { findCalls, type Call } from './find-calls.ts'
import type { Expansion, GlobSite } from './glob-site.ts'
import { literalArguments } from './literal-arguments.ts'

const EXPANDERS: Record<string, (values: unknown[], site: GlobSite, name: string) => Expansion> = {
  'import.meta.glob': expandMetaGlob,
  'import.meta.webpackContext': expandWebpackContext,
  'require.context': expandRequireContext,
}

export const GLOB_CALL =
  /\b(?:meta|require)(?:\s+as\b[^]{1,200}?\))?\s*\.\s*(?:glob|webpackContext|context)\b/

function declare({ callee, tokens }: Call, site: GlobSite, name: string): string {
  try {
    const { value, imports = [] } = EXPANDERS[callee]!(literalArguments(tokens), site, name)
    return `${imports.join(' ')} function ${name}() { return ${value} }`
  } catch (error) {
    // Thrown when it runs, and from the line of the call: it may stand in a branch that is never taken.
    const message = JSON.stringify(`${callee} ${messageOf(error)}`)
    return `function ${name}() { const error = new Error(${message}); Error.captureStackTrace?.(error, ${name}); throw error }`
  }
}

/**
 * Turns each call that imports many files into plain imports, so that they are watched and built like any
 * other. The new code goes at the end, and all the rest keeps its line and column.
 */
export function expandGlobs(source: string, site: GlobSite): string | undefined {
  if (!GLOB_CALL.test(source)) return undefined
  let code = ''
  let declarations = ''
  let done = 0
  for (const [index, call] of findCalls(source, Object.keys(EXPANDERS), /x$/i.test(site.file)).entries()) {
    if (call.start < done) continue
    const name = `$glob${index}$`
    const blank = source.slice(call.start, call.end - 1).replace(/[^\r\n]/g, ' ')
    const padding = blank.replace(new RegExp(`^ {0,${name.length + 1}}`), '')
    // A cast's bracket may follow a keyword with no space.
    code += `${source.slice(done, call.start).replace(/\w$/, '$& ')}${name}(${padding})`
    declarations += `\n;${declare(call, site, name)}`
    done = call.end
  }
  return code + source.slice(done) + declarations
}
