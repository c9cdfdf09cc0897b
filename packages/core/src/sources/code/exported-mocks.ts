import { isRecord, toList } from '../../base/field-rules.ts'
import { boxedAt } from '../../base/json/digits.ts'
import { isDeclaredMock } from '../../model/define-mock.ts'
import { HTTP_RULES } from '../../model/mock-rules.ts'
import { defineRoutes, isRouteKey, isRouteMap, type RouteMap } from '../routes/route-map.ts'

const ANSWER_FIELDS = [
  'body',
  'template',
  'response',
  'setup',
  'resource',
  'sequence',
  'patch',
  'proxy',
  'redirect',
]

function hasAnswer(value: object): boolean {
  return ANSWER_FIELDS.some((field) => field in value)
}

/** Exported data may have a `url` too, such as a list of images. */
function looksLikeMock(value: Record<string, unknown>): boolean {
  const { url } = value
  if (url instanceof RegExp || (typeof value.resource === 'string' && 'data' in value)) return true
  if (typeof url !== 'string') return false
  if (hasAnswer(value)) return true
  const fields = Object.keys(value)
  return (
    fields.some((field) => field !== 'url' && field !== 'name') &&
    fields.every((field) => field in HTTP_RULES)
  )
}

/** A mock that needs no key to say where it answers. */
function isWholeMock(value: unknown): boolean {
  if (!isRecord(value) || !looksLikeMock(value)) return false
  return (
    isDeclaredMock(value) || typeof value.url !== 'string' || (value.url.startsWith('/') && hasAnswer(value))
  )
}

function holdsMocks(value: unknown): boolean {
  return toList(value).some(isWholeMock)
}

/** The entries of an object that are routes. Paths that only label mocks are not. */
function routesIn(map: Record<string, unknown>): RouteMap<string> {
  const keys = Object.keys(map)
  const isLabel = (key: string): boolean => key.startsWith('/') && holdsMocks(map[key])
  if (!isRouteMap(map) || keys.filter(isRouteKey).every(isLabel)) return {}
  const routes = keys.filter((key) => isRouteKey(key) || (key !== '$schema' && !holdsMocks(map[key])))
  return Object.fromEntries(routes.map((key) => [key, boxedAt(map, key)])) as RouteMap<string>
}

/** A module lists its exports by name, but mocks answer in the order in which they were written. */
export function exportOrder(exports: unknown, source: string): string[] {
  const names = isModule(exports) ? Object.keys(exports) : []
  if (names.length < 2) return []
  const places = new Map<string, number>()
  for (const found of source.matchAll(
    /\bexport\s+(default)\b|^(?:[ \t]*export\s+)?(?:const|let|var)\s+([^\s:=]+)/gm,
  )) {
    places.set(found[1] ?? found[2]!, found.index)
  }
  return names.toSorted((a, b) => (places.get(a) ?? source.length) - (places.get(b) ?? source.length))
}

function inOrder(exports: object, order: readonly string[]): string[] {
  const names = new Set(Object.keys(exports))
  return [...order.filter((name) => names.delete(name)), ...names]
}

function isModule(exports: unknown): exports is Record<string, unknown> {
  return isRecord(exports) && Boolean(exports.__esModule || 'default' in exports)
}

/** What a module exports, in the order in which it was written. Its main export is followed by its members. */
export function exportedValues(exports: unknown, order: readonly string[]): unknown[] {
  const withMembers = (main: unknown): unknown[] => [main, ...(isRecord(main) ? Object.values(main) : [])]
  if (!isModule(exports)) return withMembers(exports)
  return inOrder(exports, order).flatMap((name) =>
    name === 'default' ? withMembers(exports.default) : [exports[name]],
  )
}

/** The mocks among a module's exports, each once. `isMock` knows those of plugins. */
export function exportedMocks(
  exports: unknown,
  order: readonly string[],
  isMock: (value: Record<string, unknown>, isMain: boolean) => boolean = () => false,
): object[] {
  const found = new Set<object>()
  const visited = new Set<unknown>()

  const visit = (value: unknown, meant: boolean): void => {
    if (typeof value !== 'object' || value === null || (visited.has(value) && !meant)) return
    visited.add(value)
    const isMeant = meant || isDeclaredMock(value)
    if (Array.isArray(value)) for (const item of value) visit(item, isMeant)
    else if (isMeant || (isRecord(value) && (looksLikeMock(value) || isMock(value, false)))) found.add(value)
  }

  // The default export, or a data file's whole content, is a mock, a list, a route map, or an object that holds mocks.
  const visitMain = (value: unknown): void => {
    if (
      !isRecord(value) ||
      isDeclaredMock(value) ||
      'url' in value ||
      hasAnswer(value) ||
      isMock(value, true)
    )
      visit(value, true)
    else if (Array.isArray(value.mocks)) visit(value.mocks, true)
    else {
      const routes = routesIn(value)
      visit(defineRoutes(routes), true)
      for (const [key, member] of Object.entries(value)) if (!Object.hasOwn(routes, key)) visit(member, false)
    }
  }

  if (isModule(exports)) {
    for (const name of inOrder(exports, order)) {
      if (name === 'default') visitMain(exports.default)
      else visit(exports[name], false)
    }
  } else {
    visitMain(exports)
  }
  return [...found]
}
