import { aBoolean, anything, aString, rule, type Rules } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { showValue } from '../../base/show-value.ts'
import { mocksOf } from '../../engine/match/own-mocks.ts'
import { MockMap } from '../../engine/mock/mock-map.ts'
import { isWebSocketMock, type HttpMock, type Mock } from '../../engine/mock/normalize.ts'
import type { HitCounts, MockDetail, MockInfo, MockOverride } from '../../model/api-types.ts'
import { aStatus, HTTP_RULES } from '../../model/mock-rules.ts'
import { addMocks } from './add-mocks.ts'
import { checked } from './call-body.ts'
import { hitsOf, mockInfoOf } from './describe-mock.ts'
import { responseBodyOf } from './describe-entry.ts'
import { JOURNAL } from './journal-keeper.ts'
import { lineageOf } from './lineage.ts'
import { Rivals } from './rivals.ts'
import type { ControlParts, Routes } from './routes.ts'

const OVERRIDE_RULES: Rules = {
  enabled: aBoolean,
  status: rule(aStatus.wanted, (value) => typeof value === 'number' && aStatus.accepts(value)),
  delay: rule('milliseconds, from 0', (value) => typeof value === 'number' && value >= 0),
  body: anything,
  type: HTTP_RULES.type,
}

export function mockWithId(id: string, { catalog, states, idOf }: ControlParts): Mock {
  const mock = mocksOf(catalog, states.current).find((each) => idOf(each) === id)
  if (mock) return mock
  throw new HttpError(404, `There is no mock with the id ${showValue(id)}. GET /__mock/api/mocks lists them.`)
}

function lastAnswerOf(mock: Mock, parts: ControlParts): MockDetail['lastAnswer'] {
  const journal = parts.states.current.of(JOURNAL)
  const note = journal.notes.find(mock)
  for (const entry of journal.list().toReversed()) {
    const body = note && entry.answerer === note && responseBodyOf(entry, parts)
    if (!body) continue
    const type = entry.callStatus ? 'application/json' : String(entry.responseHeaders['content-type'] ?? '')
    // The callback belongs to one request.
    const wrapped = (mock as HttpMock).definition.jsonp && /^[\w$.]+\((.*)\);$/s.exec(body.text)?.[1]
    return wrapped ? { type: 'application/json', body: { ...body, text: wrapped } } : { type, body }
  }
  return null
}

export function mockRoutes(parts: ControlParts): Routes {
  const { catalog, states, feed, locator, idOf } = parts
  const mocks = (): Mock[] => mocksOf(catalog, states.current)
  const describe = (some: readonly Mock[], rivals = new Rivals(mocks(), catalog)): MockInfo[] =>
    some.map((mock) => mockInfoOf(mock, rivals.of(mock), parts))
  const reportEnded = (_override: MockOverride, { file, definition, methods }: Mock): void => {
    const route = `${definition.ws ? 'WS' : methods.join(', ')} ${String(definition.url)}`
    const why = `after an edit of ${file}, its mock is gone or cannot be told from another`
    parts.problems.report(file, 'warn', `The override of ${route} has ended: ${why}. Set it again.`)
  }
  const override = (id: string, value: MockOverride | undefined): unknown => {
    const mock = mockWithId(id, parts)
    const ignored = isWebSocketMock(mock) && Object.keys(value ?? {}).find((field) => field !== 'enabled')
    if (ignored)
      throw new HttpError(
        409,
        `${String(mock.definition.url)} is a WebSocket mock, which heeds only "enabled", not "${ignored}". PUT network delays or fails its handshakes.`,
      )
    const overrides = (states.current.overrides ??= new MockMap(reportEnded))
    overrides.set(mock, value && Object.keys(value).length > 0 ? value : undefined)
    feed.notify('mocks')
    return describe([mock])[0]
  }

  return {
    mocks: {
      GET: ({ query }) => {
        const all = mocks()
        if (query.get('lineage') !== 'true') return describe(all)
        return describe(all).map((info, index) => ({
          ...info,
          lineage: lineageOf(all[index]!, states.current),
        }))
      },
      POST: ({ body }) => {
        const added = addMocks(body, states.current, parts)
        feed.notify('mocks')
        return describe(added)
      },
    },
    'mocks/:id': {
      GET: ({ id }): MockDetail => {
        const mock = mockWithId(id, parts)
        const rivals = new Rivals(mocks(), catalog)
        const placed = (each: Mock): MockDetail['rivals'][number] => ({
          ...mockInfoOf(each, rivals.of(each), parts),
          place: locator.placeOf(each),
        })
        return { ...placed(mock), rivals: rivals.of(mock).map(placed), lastAnswer: lastAnswerOf(mock, parts) }
      },
    },
    'mocks/:id/override': {
      PUT: ({ id, body }) => override(id, checked<MockOverride>(body, OVERRIDE_RULES, '{ "status": 500 }')),
      DELETE: ({ id }) => override(id, undefined),
    },
    'mocks/:id/send': {
      POST: ({ id, body }) => {
        const mock = mockWithId(id, parts)
        if (!isWebSocketMock(mock))
          throw new HttpError(
            409,
            `${String(mock.definition.url)} is no WebSocket mock, so it has no clients to send to.`,
          )
        const { data, path } = checked<{ data?: unknown; path?: string }>(
          body,
          { data: anything, path: aString },
          '{ "data": "hello" }',
        )
        if (data === undefined)
          throw new HttpError(400, 'The body needs "data": text, or a value to send as JSON.')
        const text = typeof data === 'string' ? data : stringifyJson(data)!
        return { clients: parts.rooms.send(mock, text, path) }
      },
    },
    hits: {
      GET: (): HitCounts =>
        Object.fromEntries(
          mocks().flatMap((mock) => {
            const hits = hitsOf(mock, states.current)
            return hits > 0 ? [[idOf(mock), hits]] : []
          }),
        ),
    },
  }
}
