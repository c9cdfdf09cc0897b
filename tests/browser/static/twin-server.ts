import { realServer, TWIN_MOCKS } from '../../conformance/intercept/twins/answer.ts'
import { mockFile } from '../../harness/project.ts'
import { useSite } from './site.ts'

export function useTwins() {
  const site = useSite({ files: { 'mock/twin.mock.js': mockFile(TWIN_MOCKS) } })
  site.fallback = realServer
  return site
}

/** What `script` gives for each of the three folders, with the folder's name taken out. */
export async function onEach(page, script) {
  const results = {} as Record<'real' | 'mocked' | 'passed', unknown>
  for (const name of ['real', 'mocked', 'passed'])
    results[name] = JSON.parse(
      JSON.stringify(await page.evaluate(script, `/${name}`)).replaceAll(`/${name}/`, '/…/'),
    )
  return results
}
