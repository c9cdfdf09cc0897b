import { after } from '../../base/eventually.ts'
import { hashText } from '../../base/hash-text.ts'
import { spread } from '../../base/spread.ts'
import type { MockHttpItem, MockStep } from '../../model/mock.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import type { MockRequest } from '../../model/request.ts'
import type { Platform } from '../platform.ts'
import { mapBody } from '../response/reply.ts'
import type { Slot, State } from '../state.ts'
import type { RequestPath } from '../url/request-path.ts'
import { BodyCache } from './body-cache.ts'
import { withJsonp } from './jsonp.ts'
import { handToBackend, patchOwnBody, patchResponse } from './patch.ts'
import { redirectFields } from './redirect.ts'

export interface BehaviourContext {
  /** Turns a step's `template` into its `body` and `type`. */
  compileTemplate(step: MockHttpItem): Pick<MockHttpItem, 'body' | 'type'>
  platform: Platform
  delay: MockServerPluginOptions['delay']
  /** Whether anything can answer a request that is handed on. */
  hasBackend: boolean
}

type Produce = (request: MockRequest) => unknown

interface Call {
  readonly state: State
  readonly request: MockRequest
  readonly target: RequestPath
}

/** How many paths one sequence keeps a count for. */
const MAX_PATHS = 10_000
const SOURCES = ['body', 'template', 'response', 'proxy', 'redirect'] as const

function producerOf(body: unknown): Produce {
  return typeof body === 'function' ? (body as Produce) : () => body
}

export function patchesBackend(step: MockStep): boolean {
  return step.patch != null && SOURCES.every((field) => step[field] === undefined)
}

/** A step that says what to send replaces whatever the mock says about that. */
export function layOver(mock: MockHttpItem, step: MockStep): MockHttpItem {
  const replaced = SOURCES.some((field) => step[field] !== undefined)
    ? SOURCES.map((field) => [field, undefined])
    : []
  return { ...mock, ...(Object.fromEntries(replaced) as object), ...step }
}

function withPatch(body: unknown, patch: MockHttpItem['patch']): Produce {
  const plain = producerOf(body)
  if (patch == null) return plain
  return (request) =>
    after(plain(request), (value) => mapBody(value, (own) => patchOwnBody(own, patch, request)))
}

export function withCacheAndJsonp(answer: MockHttpItem): MockHttpItem {
  const { body, cache, jsonp } = answer
  if (body === undefined || (!cache && !jsonp)) return answer
  const produce = producerOf(body)
  const bodies = cache ? new BodyCache() : undefined
  const cached: Produce = bodies ? (request) => bodies.get(request, produce) : produce
  return { ...answer, body: jsonp ? withJsonp(cached, jsonp === true ? 'callback' : jsonp) : cached }
}

function compileStep(step: MockHttpItem, context: BehaviourContext): MockHttpItem {
  const { platform } = context
  const answer: MockHttpItem = spread(step, {})
  if (context.delay === false) answer.delay = answer.throttle = undefined
  else answer.delay ??= context.delay
  if (step.redirect) Object.assign(answer, redirectFields(step))
  if (step.body === undefined && step.template !== undefined)
    Object.assign(answer, context.compileTemplate(step))
  if (answer.body !== undefined)
    answer.body = step.patch == null ? answer.body : withPatch(answer.body, step.patch)
  else if (step.proxy) answer.response = platform.proxyRoute(step.proxy, step.status != null)
  else if (patchesBackend(step)) answer.response = handToBackend(context.hasBackend, platform)
  if (step.patch != null && answer.response) answer.response = patchResponse(step, answer.response, platform)
  return answer
}

/** A mock's behaviours, compiled into the plain fields that a response is written from. */
export class Behaviour {
  readonly #mock: MockHttpItem
  readonly #steps: MockHttpItem[]
  /** Set when there is nothing to remember. */
  readonly #only: MockHttpItem | undefined
  /** Each state counts its own calls, by path, and has its own caches inside the steps. */
  readonly #progress: Slot<{ calls: Map<string, number>; steps: MockHttpItem[] }>

  /** Most mocks have none, and are answered straight from their definition. */
  static of(mock: MockHttpItem, context: BehaviourContext): Behaviour | undefined {
    const { template, sequence, patch, proxy, redirect, jsonp, cache } = mock
    const hasAny = template !== undefined || patch != null || sequence || proxy || redirect || jsonp || cache
    return hasAny || context.delay != null ? new Behaviour(mock, context) : undefined
  }

  private constructor(mock: MockHttpItem, context: BehaviourContext) {
    const steps = (mock.sequence ?? [{}]).map((step) => compileStep(layOver(mock, step), context))
    this.#mock = mock
    this.#steps = steps
    if (steps.length === 1 && !steps[0]!.cache) this.#only = withCacheAndJsonp(steps[0]!)
    this.#progress = () => ({ calls: new Map(), steps: steps.map(withCacheAndJsonp) })
  }

  /** The step for this call. A dry run neither takes the step nor fills a cache. */
  next(call: Call, isDryRun: boolean): MockHttpItem {
    if (this.#only) return this.#only
    const { calls, steps } = call.state.of(this.#progress)
    const path = steps.length > 1 ? this.#pathOf(call) : ''
    const count = calls.get(path) ?? 0
    const index = this.#mock.loop ? count % steps.length : Math.min(count, steps.length - 1)
    if (isDryRun) return withCacheAndJsonp({ ...this.#steps[index]!, cache: false })
    // A Map keeps its keys in order, so the first is the one that was called longest ago.
    calls.delete(path)
    calls.set(path, count + 1)
    if (calls.size > MAX_PATHS) calls.delete(calls.keys().next().value!)
    return steps[index]!
  }

  /** A url that is a string ignores a trailing slash, and case outside its parameters. */
  #pathOf({ target: { path }, request }: Call): string {
    if (typeof this.#mock.url !== 'string') return hashText(path)
    return hashText(path.toLowerCase().replace(/\/$/, '') + JSON.stringify(request.params))
  }
}
