import { templateBody, type TemplateContext } from '../../sources/templates/template-body.ts'
import type { MockHttpItem, MockStep } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { after } from '../../base/eventually.ts'
import { mapBody } from '../response/reply.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { BodyCache } from './body-cache.ts'
import { withJsonp } from './jsonp.ts'
import { handToBackend, patchOwnBody, patchResponse } from './patch.ts'
import { proxyRoute } from '../../node/proxy/proxy-route.ts'
import { redirectFields } from './redirect.ts'

export interface BehaviourContext {
  templates: TemplateContext
  delay: MockServerPluginOptions['delay']
  hasBackend(): boolean
}

type Produce = (request: MockRequest) => unknown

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

/** A mock's behaviours, compiled into the plain fields that a response is written from, with their state. */
export class Behaviour {
  readonly #steps: MockHttpItem[]
  readonly #loops: boolean
  readonly #caches: BodyCache[] = []
  #calls = 0

  /** Most mocks have none, and are answered straight from their definition. */
  static of(mock: MockHttpItem, context: BehaviourContext): Behaviour | undefined {
    const { template, sequence, patch, proxy, redirect, jsonp, cache } = mock
    const hasAny = template !== undefined || patch != null || sequence || proxy || redirect || jsonp || cache
    return hasAny || context.delay != null ? new Behaviour(mock, context) : undefined
  }

  private constructor(mock: MockHttpItem, context: BehaviourContext) {
    this.#loops = mock.loop ?? false
    this.#steps = (mock.sequence ?? [{}]).map((step) => this.#compile(layOver(mock, step), context))
  }

  next(): MockHttpItem {
    const { length } = this.#steps
    const call = this.#calls++
    return this.#steps[this.#loops ? call % length : Math.min(call, length - 1)]!
  }

  reset(): void {
    this.#calls = 0
    for (const cache of this.#caches) cache.clear()
  }

  #compile(step: MockHttpItem, context: BehaviourContext): MockHttpItem {
    const answer = { ...step }
    if (context.delay === false) answer.delay = answer.throttle = undefined
    else answer.delay ??= context.delay
    if (step.redirect) Object.assign(answer, redirectFields(step))
    if (step.body === undefined && step.template !== undefined)
      Object.assign(answer, templateBody(step, context.templates))
    if (answer.body !== undefined) answer.body = this.#compileBody(answer)
    else if (step.proxy) answer.response = proxyRoute(step.proxy, step.status != null)
    else if (patchesBackend(step)) answer.response = handToBackend(() => context.hasBackend())
    if (step.patch != null && answer.response) answer.response = patchResponse(step, answer.response)
    return answer
  }

  #compileBody({ body, patch, cache, jsonp }: MockHttpItem): MockHttpItem['body'] {
    if (patch == null && !cache && !jsonp) return body
    const plain = producerOf(body)
    const patched: Produce =
      patch == null
        ? plain
        : (request) =>
            after(plain(request), (value) => mapBody(value, (own) => patchOwnBody(own, patch, request)))
    const bodies = cache ? new BodyCache() : undefined
    if (bodies) this.#caches.push(bodies)
    const cached: Produce = bodies ? (request) => bodies.get(request, patched) : patched
    return jsonp ? withJsonp(cached, jsonp === true ? 'callback' : jsonp) : cached
  }
}
