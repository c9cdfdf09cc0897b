import { anything, rule, strings, toList, type Rules } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import { SlowNetwork } from '../../engine/response/slow-network.ts'
import { mocksOf } from '../../engine/match/own-mocks.ts'
import type { NetworkInfo, SceneInfo, StateInfo, Topic } from '../../model/api-types.ts'
import { checked } from './call-body.ts'
import { pageOf, previewOf } from './describe-state.ts'
import { JOURNAL } from './journal-keeper.ts'
import type { ControlParts, Routes } from './routes.ts'

const MAX_DELAY = 600_000

const upTo =
  (most: number) =>
  (value: unknown): boolean =>
    typeof value === 'number' && value >= 0 && value <= most

const NETWORK_RULES: Rules = {
  delay: rule(`milliseconds, from 0 to ${MAX_DELAY}`, upTo(MAX_DELAY)),
  failureRate: rule('a share from 0 to 1, such as 0.25', upTo(1)),
}

function countIn(query: URLSearchParams, name: string, least: number): number | undefined {
  const text = query.get(name)
  if (text === null) return undefined
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text)
  throw new HttpError(400, `?${name}= must be a whole number from ${least}, not ${showValue(text)}.`)
}

export function stateRoutes(parts: ControlParts): Routes {
  const { catalog, states, feed, values } = parts
  const scenes = (): SceneInfo => ({
    active: states.current.scenes,
    available: [...new Set(mocksOf(catalog, states.current).flatMap((mock) => mock.scenes))].sort(),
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
  const network = (): NetworkInfo => {
    const { delay = 0, failureRate = 0 } = states.current.network ?? {}
    return { delay, failureRate }
  }
  const slowDown = ({ delay = 0, failureRate = 0 }: Partial<NetworkInfo>): NetworkInfo => {
    states.current.network = delay > 0 || failureRate > 0 ? new SlowNetwork(delay, failureRate) : undefined
    feed.notify('network')
    return network()
  }
  const valueWithKey = (id: string): { value: unknown } => {
    const found = values.list().find(({ key }) => key === id)
    if (found) return found.data
    throw new HttpError(
      404,
      `There is no state with the key ${showValue(id)}. GET /__mock/api/state lists them.`,
    )
  }

  return {
    network: {
      GET: network,
      PUT: ({ body }) => slowDown(checked(body, NETWORK_RULES, '{ "delay": 500, "failureRate": 0.1 }')),
      DELETE: () => slowDown({}),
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
    state: {
      GET: (): StateInfo[] =>
        values.list().map(({ key, kind, data: { value } }) => ({ key, kind, ...previewOf(value) })),
    },
    'state/:id': {
      GET: ({ id, query }) =>
        pageOf(valueWithKey(id).value, countIn(query, 'offset', 0), countIn(query, 'limit', 1)),
      DELETE: ({ id }) => {
        valueWithKey(id)
        values.restart(id)
        return afterReset('state')
      },
    },
    reset: {
      POST: async () => {
        const journal = states.current.of(JOURNAL)
        states.reset()
        states.current.set(JOURNAL, journal.emptied())
        const answer = afterReset('requests', 'mocks', 'scenes', 'state', 'network')
        // The mock files run again.
        await catalog.loading
        return answer
      },
    },
  }
}
