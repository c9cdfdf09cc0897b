import { readFileSync } from 'node:fs'
import type { MockHttpItem } from '@mockdock/core/modules/model/mock'
import { parseRouteName } from '@mockdock/core/internal'
import { moduleCode, type FileParts } from './module-code.ts'

/** The text that a data route sends, unless it is a template. */
export function plainBodyOf({ file: { role, mocks } }: Pick<FileParts, 'file'>): string | undefined {
  if (role.kind !== 'route' || parseRouteName(role.name)!.kind !== 'data') return undefined
  return (mocks[0]?.definition as MockHttpItem | undefined)?.body as string | undefined
}

/** Code for the definitions of a file under the routes folder. */
export function routeCode(parts: FileParts, routeName: string): string {
  const { file, isLater, writer } = parts
  const route = parseRouteName(routeName)!
  const mocksOf = (name: string, ...given: string[]): string =>
    `${writer.use(name, 'sources/routes/file-route')}(${[JSON.stringify(route), ...given].join()})`
  const fetched = (code: string): string =>
    `${writer.use('onFirstUse', 'browser/read/assets')}(() => ${code})`

  if (route.kind === 'bytes')
    return mocksOf('bytesRouteMocks', fetched(writer.fetchedBytes(readFileSync(file.path))), 'site.platform')
  const body = plainBodyOf(parts)
  if (body !== undefined)
    return mocksOf('jsonRouteMocks', isLater ? fetched(writer.fetchedJson(body)) : writer.json(body, false))
  const exports = `(await ${moduleCode(parts)}).exports`
  return route.kind === 'data' ? mocksOf('dataRouteMocks', exports, "''") : mocksOf('codeRouteMocks', exports)
}
