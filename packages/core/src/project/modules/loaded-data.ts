import { isImmutable } from '../../base/immutable.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import type { Loaded } from '../../sources/plugin-runtime.ts'
import type { CompiledModule } from './module-source.ts'

/** Every sandbox runs the same compiled module, so they share its data. */
const shared = new WeakMap<CompiledModule, Loaded<unknown>>()

export function loadedOf(compiled: CompiledModule): Loaded<unknown> {
  let data: unknown
  const loaded = shared.get(compiled) ?? {
    get data(): unknown {
      return (data ??= compiled.code === '' ? undefined : parseKeepingDigits(compiled.code))
    },
  }
  shared.set(compiled, loaded)
  return loaded
}

/** The module of a plugin's data. Immutable data is used as it is, and becomes text only for a build. */
export function moduleWith(data: unknown, rest: Omit<CompiledModule, 'code'>): CompiledModule {
  if (!isImmutable(data)) return { ...rest, code: stringifyJson(data) ?? '' }
  let code: string | undefined
  const compiled = {
    ...rest,
    get code(): string {
      return (code ??= stringifyJson(data)!)
    },
  }
  shared.set(compiled, { data })
  return compiled
}
