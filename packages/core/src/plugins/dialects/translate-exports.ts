import { isRecord } from '../../base/field-rules.ts'
import { isDeclaredMock } from '../../model/define-mock.ts'
import { isRouteKey } from '../../sources/routes/route-map.ts'
import type { DialectContext, Translate } from './dialect.ts'

function isOurs(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return isDeclaredMock(value) || (Array.isArray(value) && value.some(isOurs))
}

/** These tools load helper files too, and pass over their data. */
export function mayBeMock(value: unknown): boolean {
  if (isOurs(value)) return true
  if (!isRecord(value) || !('url' in value) || !String(value.url).startsWith('/')) return false
  return ['body', 'template', 'sequence', 'setup'].some((field) => field in value)
}

/** Paths alone may be the keys of a helper's data, such as a menu's. */
function namesMethod(map: unknown): boolean {
  return isRecord(map) && Object.keys(map).some((key) => isRouteKey(key) && /^[a-z]/i.test(key))
}

/**
 * A module's exports as they would be if it were written for Mockdock. Each tool reads the default export
 * alone, so a named one counts only if our own helpers made it.
 */
export async function translateExports(
  translate: Translate,
  exports: unknown,
  context: DialectContext,
): Promise<object> {
  const isModule = isRecord(exports) && (Boolean(exports.__esModule) || 'default' in exports)
  const main = isModule && 'default' in exports ? exports.default : exports
  const named = isRecord(exports) ? Object.entries(exports).filter(([, value]) => isOurs(value)) : []
  const items = await translate(main, context)
  return {
    ...Object.fromEntries(named),
    __esModule: true,
    default: items.includes(main) && namesMethod(main) ? main : items.filter(mayBeMock),
  }
}
