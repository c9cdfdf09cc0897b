import type { DialectContext, Translate } from '../../sources/dialects/dialect.ts'
import { translateExports } from '../../sources/dialects/translate-exports.ts'
import type { Loaded } from './mock-file.ts'

interface MockJs {
  mock(template: unknown): unknown
}

/** The step for a file of another tool. The build has reported what is wrong with its routes. */
export function inDialect(
  translate: Translate,
  env: DialectContext['env'],
  requireMockJs?: () => Loaded,
): (exports: unknown) => Promise<object> {
  const loadMockJs: DialectContext['loadMockJs'] = async () => {
    if (!requireMockJs) return undefined
    const exports = requireMockJs().exports as MockJs & { default?: MockJs }
    return (template) => (exports.default ?? exports).mock(template)
  }
  return (exports) => translateExports(translate, exports, { env, loadMockJs, report() {} })
}
