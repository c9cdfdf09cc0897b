import { setTimeout as sleep } from 'node:timers/promises'

/** Polls until `find` returns something truthy. An error from `find` ends the wait at once. */
export async function waitFor<T>(
  what: string,
  find: () => T,
  timeout = 20_000,
): Promise<NonNullable<Awaited<T>>> {
  const deadline = Date.now() + timeout
  for (;;) {
    const found = await find()
    if (found) return found
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`)
    await sleep(10)
  }
}
