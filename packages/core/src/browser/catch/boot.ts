import type { BootSetup } from '../../model/page.ts'
import type { Page, StartMocks } from '../calls.ts'
import { pathsOf } from '../app-paths.ts'

/** The first script of a page. */
export function boot({ reach, engine }: BootSetup): void {
  const page: Page = {
    folder: new URL('.', (document.currentScript as HTMLScriptElement).src),
    fetch: fetch.bind(globalThis),
    asked: new URLSearchParams(location.search),
  }
  const mocks = import(new URL(engine, page.folder).href).then((module: { default: StartMocks }) =>
    module.default(page),
  )
  const paths = new RegExp(reach.http, 'i')
  globalThis.fetch = async (input, init) => {
    const request = new Request(input, init)
    const url = new URL(request.url)
    if (url.origin !== location.origin || !pathsOf(url, page).some((path) => path && paths.test(path)))
      return page.fetch(request)
    const body = new Uint8Array(await request.clone().arrayBuffer())
    const headers = { ...Object.fromEntries(request.headers), 'content-length': String(body.length) }
    const answer = await (await mocks).answer({ method: request.method, url, headers, body })
    return answer ? new Response(answer.body as BodyInit, answer) : page.fetch(request)
  }
}
