import { expect } from 'vitest'
import type { Project } from '../../harness/project.ts'
import { useApp } from '../../harness/suite.ts'
import { currentHome } from '../../harness/targets/index.ts'
import { viteHost } from '../../harness/targets/vite.ts'
import { useSite } from './site.ts'

/** What `fetch` takes, with `json` for a body, or `form` for a multipart one whose lists are files. */
export type Call = [path: string, init?: Record<string, any>]

/** It runs both in Node and in the page. */
export async function ask([url, { json, form, ...init } = {}]: Call) {
  if (json !== undefined) {
    init = { method: 'POST', ...init, body: JSON.stringify(json) }
    init.headers = { 'content-type': 'application/json', ...init.headers }
  } else if (form) {
    init = { method: 'POST', body: new FormData() }
    for (const [name, value] of Object.entries<any>(form))
      init.body.append(
        name,
        Array.isArray(value) ? new File([value[1]], value[0], { type: value[2] }) : value,
      )
  }
  const response = await fetch(url, init)
  const names = ['content-type', 'content-range', 'x-mock-name', 'x-total-count', 'x-own']
  return {
    status: response.status,
    headers: Object.fromEntries(names.map((name) => [name, response.headers.get(name)])),
    text: await response.text(),
  }
}

/** One project, served by a dev server and built for the page. */
export function useSiteBesideDev(project: Project) {
  const site = useSite(project, { base: '/demo/' })
  const dev = useApp(viteHost('vite', currentHome), project)

  /** The page's answer, which must be the dev server's. */
  async function both(page, ...[path, init]: Call) {
    const inPage = await page.evaluate(ask, [path, init])
    expect(inPage, path).toEqual(await ask([dev.url + path, init]))
    expect(inPage.headers['x-mock-name'], path).not.toBeNull()
    return inPage
  }
  return { site, both }
}
