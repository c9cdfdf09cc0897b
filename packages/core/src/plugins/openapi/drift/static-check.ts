import { toText } from '../../../base/bytes.ts'
import { isRecord } from '../../../base/field-rules.ts'
import type { Problems } from '../../../base/problems.ts'
import { layOver } from '../../../engine/behave/behaviour.ts'
import type { MockTable } from '../../../engine/match/mock-table.ts'
import type { HttpMock } from '../../../engine/mock/normalize.ts'
import type { Platform } from '../../../engine/platform.ts'
import { bytesOf, isPlainBody } from '../../../engine/response/body-value.ts'
import { contentTypeOf } from '../../../engine/response/response-head.ts'
import { ANY_REST, ANY_SEGMENT } from '../../../engine/url/url-shape.ts'
import type { SourceLocator } from '../../../model/locator.ts'
import { contractFor, type DriftCheck } from './drift.ts'
import { contractOf } from '../contract-mocks.ts'

export interface StaticCheckParts extends Pick<Platform, 'lookUpType'> {
  table: MockTable<HttpMock>
  drift: DriftCheck
  locator: SourceLocator
  problems: Problems
}

/** For `mockdock check`: static bodies that break the contract are errors, and mocks that it lacks are warnings. */
export async function checkStatically(parts: StaticCheckParts, mock: HttpMock): Promise<void> {
  const { definition, pattern, methods } = mock
  const shapes = pattern.shapes().filter((shape) => !shape.includes(ANY_REST))
  if (shapes.length === 0) return
  const candidates = shapes.flatMap((shape) =>
    parts.table.find(shape.map((segment) => (segment === ANY_SEGMENT ? '1' : segment)).join('/')),
  )
  const wanted = methods.includes('*') ? ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] : methods
  const found = wanted.flatMap((method) => contractFor(candidates, method) ?? [])
  if (found.length === 0) {
    const route = `${methods.join(', ')} ${String(definition.url)}`
    return parts.problems.report(
      mock.file,
      'warn',
      `${parts.locator.placeOf(mock)} is not in the contract: no operation is ${route}.`,
    )
  }
  // A mock that names no method was written for one of them, most likely the first.
  const contracts = definition.method && !methods.includes('*') ? found : found.slice(0, 1)
  for (const step of definition.sequence ?? [{}]) {
    const { body, status = 200, type = 'json', headers, patch } = layOver(definition, step)
    if (
      body === undefined ||
      patch ||
      typeof body === 'function' ||
      typeof status === 'function' ||
      !isPlainBody(body)
    )
      continue
    const stated: unknown =
      isRecord(headers) &&
      Object.entries(headers).find(([name]) => name.toLowerCase() === 'content-type')?.[1]
    const contentType = typeof stated === 'string' ? stated : await contentTypeOf(type, parts)
    for (const contract of contracts.filter((each) => contractOf(each)?.validateResponses)) {
      await parts.drift.report('error', mock, contract, [Number(status), contentType, toText(bytesOf(body))])
    }
  }
}
