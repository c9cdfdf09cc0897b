import { httpCandidates } from '@mockdock/core/modules/engine/match/own-mocks'
import { isWrittenFor } from '@mockdock/core/modules/engine/match/claims'
import { parseRequestPath } from '@mockdock/core/modules/engine/url/request-path'
import { pathsOf } from '../app-paths.ts'
import type { Call } from '../calls.ts'
import type { Site } from './site.ts'

/** As in a dev server, the base comes off unless a mock is written with it. */
export function targetOf({ page, catalog, states: { current } }: Site, { url, method }: Call): string {
  const [asked, inApp] = pathsOf(url, page)
  const isMeant = (): boolean =>
    isWrittenFor(httpCandidates(catalog, current, parseRequestPath(asked).path), current, method)
  return (inApp === undefined || isMeant() ? asked : inApp) + url.search
}
