import { toText } from '@mockdock/core/modules/base/bytes'
import { messageOf } from '@mockdock/core/modules/base/show-value'
import { CHUNK_FOLDER, type Asset } from '../layout.ts'
import type { Site } from '../serve/site.ts'

/** A cache may have kept the wrong answer for these. */
const failed = new Set<string>()

async function fetchAsset({ page }: Site, [name, size]: Asset): Promise<Uint8Array> {
  const { fetch, folder } = page
  const url = new URL(`${CHUNK_FOLDER}/${name}`, folder)
  try {
    const response = await fetch(url, { cache: failed.has(name) ? 'reload' : 'default' })
    if (!response.ok) throw new Error(`the host answered ${response.status}`)
    const bytes = new Uint8Array(await response.arrayBuffer())
    // A host for single-page apps answers every missing file with the page.
    if (bytes.length !== size || bytes[0] === 0x3c) throw new Error('the host sent another file in its place')
    return bytes
  } catch (error) {
    failed.add(name)
    throw new Error(
      `${url.pathname} could not be fetched: ${messageOf(error)}. Reload the page, and check that the whole build is deployed.`,
    )
  }
}

export async function fetchJsonText(site: Site, asset: Asset): Promise<string> {
  return toText(await fetchAsset(site, asset))
}

/** Without the mark that the build puts first. */
export async function fetchBytes(site: Site, asset: Asset): Promise<Uint8Array> {
  return (await fetchAsset(site, asset)).subarray(1)
}

/** Loads on the first call, and after a failure on the next. */
export function onFirstUse<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined
      throw error
    }))
}
