import { notify } from '../ui/toast.tsx'
import { callApi } from './call-api.ts'
import type { MockDetail, MockOverride, SceneInfo } from './types.ts'

let queue: Promise<unknown> = Promise.resolve()

/** Runs writes in order, since some build on what the one before left. Their results come back as events. */
function write(task: () => Promise<unknown>, success?: string): void {
  queue = queue.then(task).then(
    () => success && notify(success),
    (error: Error) => notify(error.message, 'bad'),
  )
}

export const mockPath = (id: string): string => `mocks/${encodeURIComponent(id)}`

/** The API replaces a whole override, so the fields that `change` leaves out are read first. */
function changeOverride(id: string, change: (mock: MockDetail) => MockOverride): void {
  write(async () => {
    const mock = await callApi<MockDetail>('GET', mockPath(id))
    const override = { ...mock.override, ...change(mock) }
    const path = `${mockPath(id)}/override`
    const isEmpty = Object.values(override).every((value) => value === undefined)
    await (isEmpty ? callApi('DELETE', path) : callApi('PUT', path, override))
  })
}

export function toggleMock(id: string): void {
  changeOverride(id, ({ enabled, override }) => ({
    enabled: override?.enabled === !!enabled ? undefined : !enabled,
  }))
}

export function forceAnswer(id: string, forced: Pick<MockOverride, 'status' | 'delay'>): void {
  changeOverride(id, () => forced)
}

export function clearOverride(id: string): void {
  write(() => callApi('DELETE', `${mockPath(id)}/override`))
}

export function clearRequests(): void {
  write(() => callApi('DELETE', 'requests'))
}

export function setScenes(active: readonly string[]): void {
  write(() => callApi('PUT', 'scenes', { active }))
}

export function toggleScene(name: string): void {
  write(async () => {
    const { active } = await callApi<SceneInfo>('GET', 'scenes')
    const others = active.filter((scene) => scene !== name)
    await callApi('PUT', 'scenes', { active: active.includes(name) ? others : [...active, name] })
  })
}

export function resetState(key: string): void {
  write(() => callApi('DELETE', `state/${encodeURIComponent(key)}`), `Reset ${key}.`)
}

export function resetEverything(): void {
  write(() => callApi('POST', 'reset'), 'Everything is as it started.')
}
