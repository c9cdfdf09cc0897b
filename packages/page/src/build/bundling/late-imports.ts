import { findCalls, partsOfPath, RUNTIME, specifiersOf, type ImportKind } from '@mockdock/core/internal'
import type { Resolver } from '@mockdock/core/modules/project/compile/resolver'
import type { Edit } from './code-edits.ts'
import type { Remark } from './file-facts.ts'
import { OWN } from './page-globals.ts'

const IMPORTS = `${RUNTIME}_imports`

export interface LateImports {
  edits: Edit[]
  prelude: string
  /** Where the call is that may ask for each specifier. */
  computed: Map<string, number>
  faults: Remark[]
  warnings: Remark[]
}

/**
 * Makes each `import()` give what it gives in dev, and each computed path pick from the files that it could mean.
 * The bundle gives an `import()` the module's exports wrapped, as it does the entry.
 */
export function writeLateImports(code: string, file: string, root: string, resolver: Resolver): LateImports {
  const late: LateImports = { edits: [], prelude: '', computed: new Map(), faults: [], warnings: [] }
  if (!/\b(?:import|require)\(/.test(code)) return late
  const unwrap = `.then(${IMPORTS}.toNamespace)`
  for (const { callee, start, end, tokens } of findCalls(code, ['import', 'require'])) {
    const kind = callee as ImportKind
    // A method of that name.
    if (code.startsWith(' {', end)) continue
    if (kind === 'import') late.edits.push({ start: end, end, text: unwrap })
    const paths = partsOfPath(tokens)
    if (paths.length === 0) continue
    const specifiers = paths.flatMap((parts) => {
      const found = specifiersOf(parts, file, root, resolver)
      if (!found) {
        const issue =
          'imports a path that the build cannot work out. Start it with a folder of your own, as in `./texts/${lang}.yaml`, or use import.meta.glob.'
        late.faults.push({ start, issue })
        return []
      }
      if (found.length === 0)
        late.warnings.push({
          start,
          issue: `imports "${parts.join('*')}", which matches no file, so it will fail in the page.`,
        })
      return found
    })
    for (const specifier of specifiers) late.computed.set(specifier, start)
    const loaders = specifiers
      .map((each) => JSON.stringify(each))
      .map((each) => `[${each}]: () => ${kind}(${each})`)
    const text = `(${kind === 'import' ? 'async ' : ''}(path) => ${IMPORTS}.pick({ ${loaders.join()} }, path))`
    late.edits.push({ start, end: start + callee.length, text })
  }
  if (late.edits.length > 0) late.prelude = `import * as ${IMPORTS} from "${OWN}browser/shims/imports";`
  return late
}
