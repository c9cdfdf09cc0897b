import type { ServerResponse } from 'node:http'
import { layOver } from '../../engine/behave/behaviour.ts'
import type { HttpMock, Mock } from '../../engine/mock/normalize.ts'
import { contentTypeOf } from '../../engine/response/response-head.ts'
import { bytesOf, isPlainBody } from '../../engine/response/body-value.ts'
import { messageOf } from '../../base/show-value.ts'
import type { Candidates } from '../../engine/match/mock-table.ts'
import { ANY_REST, ANY_SEGMENT } from '../../engine/url/url-shape.ts'
import { isRecord } from '../../base/field-rules.ts'
import type { Serving } from '../../engine/serving.ts'

const MAX_CHECKED_BYTES = 5 * 1024 * 1024

/** What each mock sent last, so that the same response is not checked again until the document changes. */
const lastChecked = new WeakMap<Mock, { contract: Mock; sent: string }>()
const reported = new WeakMap<Mock, Set<string>>()

function contractFor(candidates: Candidates, method: string): Mock | undefined {
  return candidates.find(
    ({ mock: { traits, methods }, params }) =>
      traits.contract && methods.includes(method) && traits.contract.operation.takes?.(params) !== false,
  )?.mock
}

async function report(
  serving: Serving,
  level: 'warn' | 'error',
  mock: Mock,
  contract: Mock,
  response: [number, string, string],
): Promise<void> {
  const { operation } = contract.traits.contract!
  const known = reported.get(mock) ?? new Set()
  reported.set(mock, known)
  // The same fault in another row, or with another value, is not news.
  const fresh = (await operation.check(...response)).filter((fault) => {
    const kind = `${operation.method} ${fault.replace(/\[\d+\]|, but is .*/g, '')}`
    return !known.has(kind) && known.add(kind)
  })
  if (fresh.length === 0) return
  const subject = `${serving.locator.placeOf(mock)} breaks the contract of ${operation.method} ${operation.path} in ${contract.file}`
  serving.problems.report(mock.file, level, `${subject}: ${fresh.join('; ')}.`)
}

/** Checks a hand-written mock's response against its operation, after it has been sent unchanged. */
export function watchForDrift(
  serving: Serving,
  mock: Mock,
  candidates: Candidates,
  response: ServerResponse,
): void {
  const { method = 'GET' } = response.req
  const contract = contractFor(candidates, method)
  if (method === 'HEAD' || !contract?.traits.contract?.validateResponses) return
  const chunks: Buffer[] = []
  let size = 0
  for (const name of response.req.httpVersionMajor < 2 ? (['write', 'end'] as const) : (['write'] as const)) {
    const send = response[name].bind(response) as (...args: unknown[]) => unknown
    Object.assign(response, {
      [name]: (chunk: unknown, ...rest: unknown[]) => {
        const isBytes = typeof chunk === 'string' || chunk instanceof Uint8Array
        if (isBytes && (size += chunk.length) <= MAX_CHECKED_BYTES) chunks.push(Buffer.from(chunk))
        return send(chunk, ...rest)
      },
    })
  }
  response.once('finish', () => {
    // With no name it was handed on; `nosniff` on an error marks it as our own.
    const isOwn =
      response.hasHeader('X-Mock-Name') &&
      !(response.statusCode >= 400 && response.hasHeader('X-Content-Type-Options'))
    const body = Buffer.concat(chunks).toString()
    const contentType = String(response.getHeader('Content-Type') ?? '')
    const sent = `${response.statusCode} ${contentType} ${body}`
    const last = lastChecked.get(mock)
    if (
      !isOwn ||
      (response.req.headers.range && response.hasHeader('Content-Range')) ||
      size > MAX_CHECKED_BYTES ||
      response.hasHeader('Content-Encoding') ||
      (last?.contract === contract && last.sent === sent)
    )
      return
    lastChecked.set(mock, { contract, sent })
    report(serving, 'warn', mock, contract, [response.statusCode, contentType, body]).catch(
      (error: unknown) =>
        serving.logger.write(
          'warn',
          `${mock.file} could not be checked against the contract: ${messageOf(error)}`,
        ),
    )
  })
}

/** For `mockdock check`: static bodies that break the contract are errors, and mocks that it lacks are warnings. */
export async function checkStatically(serving: Serving, mock: HttpMock): Promise<void> {
  const { definition, pattern, methods } = mock
  const shapes = pattern.shapes().filter((shape) => !shape.includes(ANY_REST))
  if (shapes.length === 0) return
  const candidates = shapes.flatMap((shape) =>
    serving.http.table.find(shape.map((segment) => (segment === ANY_SEGMENT ? '1' : segment)).join('/')),
  )
  const wanted = methods.includes('*') ? ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] : methods
  const found = wanted.flatMap((method) => contractFor(candidates, method) ?? [])
  if (found.length === 0) {
    const route = `${methods.join(', ')} ${String(definition.url)}`
    return serving.problems.report(
      mock.file,
      'warn',
      `${serving.locator.placeOf(mock)} is not in the contract: no operation is ${route}.`,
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
    const contentType = typeof stated === 'string' ? stated : await contentTypeOf(type)
    for (const contract of contracts.filter(({ traits }) => traits.contract?.validateResponses)) {
      await report(serving, 'error', mock, contract, [
        Number(status),
        contentType,
        Buffer.from(bytesOf(body)).toString(),
      ])
    }
  }
}
