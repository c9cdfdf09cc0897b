import {
  aBoolean,
  anything,
  checkFields,
  isRecord,
  rule,
  strings,
  toList,
  type Rules,
} from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { keepBodyDigits } from '../../base/json/body-digits.ts'
import { boxedAt, carryDigits } from '../../base/json/digits.ts'
import { formatJson } from '../../base/json/format-json.ts'
import type { Problems } from '../../base/problems.ts'
import { showValue } from '../../base/show-value.ts'
import { spellValue } from '../../base/spell-value.ts'
import { mocksOf } from '../../engine/match/own-mocks.ts'
import { keyOf } from '../../engine/mock/mock-key.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { StateHolder } from '../../engine/state.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import { compileUrl } from '../../engine/url/url-pattern.ts'
import type {
  HitCounts,
  MockDetail,
  MockInfo,
  MockOverride,
  SceneInfo,
  StateInfo,
  Topic,
} from '../../model/api-types.ts'
import { aStatus } from '../../model/mock-rules.ts'
import { addMocks, type AddingParts } from './add-mocks.ts'
import { BODY_LIMIT } from './body-tap.ts'
import type { ChangeFeed } from './change-feed.ts'
import { hitsOf, mockInfoOf } from './describe-mock.ts'
import { detailOf, infoOf, summaryOf, type Describing } from './describe-visit.ts'
import { JOURNAL } from './journal-keeper.ts'
import type { Journal, Visit } from './journal.ts'

export interface Call {
  /** The `:id` or `:key` in the route. */
  id: string
  query: URLSearchParams
  body: unknown
}

/** By route, then by method. Each gives the JSON to answer with. */
export type Routes = Record<string, Record<string, (call: Call) => unknown>>

const OVERRIDE_RULES: Rules = {
  enabled: aBoolean,
  status: rule(aStatus.wanted, (value) => typeof value === 'number' && aStatus.accepts(value)),
  delay: rule('milliseconds, from 0', (value) => typeof value === 'number' && value >= 0),
  body: anything,
}

function checked<Value>(body: unknown, rules: Rules, example: string): Value {
  if (!isRecord(body))
    throw new HttpError(400, `The body must be an object such as ${example}, not ${showValue(body)}.`)
  const { unknown, invalid } = checkFields(body, rules, 'field')
  const [issue] = [...invalid, ...unknown]
  if (issue) throw new HttpError(400, `The body has ${issue.replace(', which is ignored', '')}`)
  keepBodyDigits(body)
  const { body: _body, ...fields } = body
  return {
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)),
    ...('body' in body && { body: boxedAt(body, 'body') }),
  } as Value
}

function previewOf(value: unknown): Pick<StateInfo, 'length' | 'preview' | 'isTruncated'> {
  // A thousand items fill the preview, so a longer list need not be serialised whole.
  const head: unknown = Array.isArray(value) ? carryDigits(value, value.slice(0, 1000)) : value
  let text: string
  try {
    text =
      value instanceof Map || value instanceof Set
        ? spellValue(value, { depth: 6, width: 100 })
        : (formatJson(head) ?? 'undefined')
  } catch {
    text = spellValue(value, { depth: 6, width: 100 })
  }
  const length = Array.isArray(value) ? value.length : null
  return {
    length,
    preview: text.slice(0, BODY_LIMIT),
    isTruncated: text.length > BODY_LIMIT || (length ?? 0) > 1000,
  }
}

/** `path` is a request's path, or a pattern such as `/api/users/:id`. */
function filterOf(query: URLSearchParams): (visit: Visit) => boolean {
  const method = query.get('method')?.toUpperCase()
  const path = query.get('path')
  let matches: (actual: string) => unknown = () => false
  try {
    const pattern = path ? compileUrl(path) : undefined
    matches = (actual) => !pattern || pattern.match(actual)
  } catch {
    // What is no pattern may still be a path.
  }
  return (visit) => {
    const actual = parseRequestPath(visit.url).path
    return (
      (!method || visit.method === method) &&
      Boolean(actual === parseRequestPath(path ?? '').path || matches(actual))
    )
  }
}

/** Near misses for a full journal among thousands of mocks take seconds, in which requests must still be served. */
async function mapPolitely<Item, Result>(items: Item[], map: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = []
  let pausedAt = performance.now()
  for (const item of items) {
    results.push(map(item))
    if (performance.now() - pausedAt < 10) continue
    await new Promise((resolve) => setTimeout(resolve))
    pausedAt = performance.now()
  }
  return results
}

export interface ControlParts extends Describing, AddingParts {
  states: Pick<StateHolder, 'current' | 'reset'>
  feed: ChangeFeed
  problems: Problems
  /** The values that mock files have declared. */
  values: {
    list(): (Pick<StateInfo, 'key' | 'kind'> & { data: { value: unknown } })[]
    restart(key: string): void
  }
  /** Values have gone back to how they began. */
  onReset(): void
}

export function controlRoutes(parts: ControlParts): Routes {
  const { catalog, states, feed, values, locator, idOf } = parts
  const journal = (): Journal => states.current.of(JOURNAL)
  const mocks = (): Mock[] => mocksOf(catalog, states.current)
  const describe = (mock: Mock): MockInfo => mockInfoOf(mock, idOf(mock), states.current)

  const mockOf = (id: string): Mock => {
    const mock = mocks().find((each) => idOf(each) === id)
    if (mock) return mock
    throw new HttpError(
      404,
      `There is no mock with the id ${showValue(id)}. GET /__mock/api/mocks lists them.`,
    )
  }
  const override = (id: string, value: MockOverride | undefined): unknown => {
    const mock = mockOf(id)
    if (value && Object.keys(value).length > 0) states.current.overrides.set(keyOf(mock), value)
    else states.current.overrides.delete(keyOf(mock))
    feed.notify('mocks')
    return describe(mock)
  }
  const scenes = (): SceneInfo => ({
    active: states.current.scenes,
    available: [...new Set(mocks().flatMap((mock) => mock.scenes))].sort(),
  })
  const activate = (active: string | readonly string[]): SceneInfo => {
    states.current.scenes = toList(active)
    feed.notify('scenes')
    return scenes()
  }
  const afterReset = (...topics: Topic[]): object => {
    parts.onReset()
    for (const topic of topics) feed.notify(topic)
    return {}
  }

  return {
    mocks: {
      GET: () => mocks().map(describe),
      POST: ({ body }) => {
        const added = addMocks(body, states.current, parts)
        feed.notify('mocks')
        return added.map(describe)
      },
    },
    'mocks/:id': {
      GET: ({ id }): MockDetail => ({ ...describe(mockOf(id)), place: locator.placeOf(mockOf(id)) }),
    },
    'mocks/:id/override': {
      PUT: ({ id, body }) => override(id, checked<MockOverride>(body, OVERRIDE_RULES, '{ "status": 500 }')),
      DELETE: ({ id }) => override(id, undefined),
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
    requests: {
      GET: ({ query }) => {
        const detail = query.has('summary') ? summaryOf : infoOf
        return mapPolitely(journal().list().filter(filterOf(query)), (visit) => detail(visit, parts))
      },
      DELETE: () => {
        states.current.forget(JOURNAL)
        feed.notify('requests')
        return {}
      },
    },
    'requests/:id': {
      GET: ({ id }) => {
        const visit = journal()
          .list()
          .find((each) => String(each.id) === id)
        if (!visit)
          throw new HttpError(
            404,
            `Request ${showValue(id)} is not in the journal, which keeps the latest 1,000.`,
          )
        return detailOf(visit, parts)
      },
    },
    scenes: {
      GET: scenes,
      PUT: ({ body }) => {
        const { active } = checked<Partial<SceneInfo>>(
          body,
          { active: strings, available: anything },
          '{ "active": ["admin"] }',
        )
        if (active === undefined)
          throw new HttpError(400, 'The body needs "active": a list of scenes, or [] for none.')
        return activate(active)
      },
    },
    problems: { GET: () => parts.problems.list() },
    state: {
      GET: (): StateInfo[] =>
        values.list().map(({ key, kind, data: { value } }) => ({ key, kind, ...previewOf(value) })),
    },
    'state/:id': {
      DELETE: ({ id }) => {
        if (!values.list().some(({ key }) => key === id))
          throw new HttpError(
            404,
            `There is no state with the key ${showValue(id)}. GET /__mock/api/state lists them.`,
          )
        values.restart(id)
        return afterReset('state')
      },
    },
    reset: {
      POST: () => {
        states.reset()
        return afterReset('requests', 'mocks', 'scenes', 'state')
      },
    },
  }
}
