import { formatCount } from '../text/format.ts'
import { notify } from '../ui/toast.tsx'
import { callApi, currentScope } from './call-api.ts'
import type { MockInfo, MockOverride, NetworkInfo, SceneInfo } from './types.ts'

let queue: Promise<unknown> = Promise.resolve()
/** What was on show when the running write was asked for. The user may have picked another sandbox since. */
let scope = currentScope()

const call = <T>(method: string, path: string, body?: unknown): Promise<T> =>
  callApi(method, path, body, scope)

/** Runs writes in order, since some build on what the one before left. Their results come back as events. */
function write(task: () => Promise<unknown>, success?: string): void {
  const asked = currentScope()
  const run = (): Promise<unknown> => {
    scope = asked
    return task()
  }
  queue = queue.then(run).then(
    () => success && notify(success),
    (error: Error) => notify(error.message, 'bad'),
  )
}

export const mockPath = (id: string): string => `mocks/${encodeURIComponent(id)}`

const readMock = (id: string): Promise<MockInfo> => call('GET', mockPath(id))

/** The API replaces a whole override, so the fields that `change` leaves out are sent again. */
function changeOverride(mock: MockInfo, change: MockOverride): Promise<MockInfo> {
  const override = { ...mock.override, ...change }
  const path = `${mockPath(mock.id)}/override`
  const isEmpty = Object.values(override).every((value) => value === undefined)
  return isEmpty ? call('DELETE', path) : call('PUT', path, override)
}

export function toggleMock(id: string): void {
  write(async () => {
    let mock = await readMock(id)
    const enabled = !mock.enabled
    // If the file already says what is wanted, no override is left behind.
    if (mock.override?.enabled !== undefined) mock = await changeOverride(mock, { enabled: undefined })
    if (mock.enabled !== enabled) await changeOverride(mock, { enabled })
  })
}

export function forceAnswer(id: string, forced: Omit<MockOverride, 'enabled'>): void {
  write(async () => changeOverride(await readMock(id), forced))
}

export function sendToClients(id: string, data: string): void {
  write(async () => {
    const { clients } = await call<{ clients: number }>('POST', `${mockPath(id)}/send`, { data })
    if (clients === 0) notify('No client is connected to this mock.', 'bad')
    else notify(`Sent to ${formatCount(clients, 'client')}.`)
  })
}

/** `owner` is the route of a mock or a problem. */
export function openInEditor(owner: string, index?: number): void {
  write(() => call('POST', `${owner}/open`, { index }))
}

export function setNetwork(network: NetworkInfo): void {
  write(() => call('PUT', 'network', network))
}

export function clearRequests(): void {
  write(() => call('DELETE', 'requests'))
}

export function setScenes(active: readonly string[]): void {
  write(() => call('PUT', 'scenes', { active }))
}

export function toggleScene(name: string): void {
  write(async () => {
    const { active } = await call<SceneInfo>('GET', 'scenes')
    const others = active.filter((scene) => scene !== name)
    await call('PUT', 'scenes', { active: active.includes(name) ? others : [...active, name] })
  })
}

export function resetState(key: string): void {
  write(() => call('DELETE', `state/${encodeURIComponent(key)}`), `Reset ${key}.`)
}

export function resetEverything(): void {
  write(() => call('POST', 'reset'), 'Everything is as it started.')
}
