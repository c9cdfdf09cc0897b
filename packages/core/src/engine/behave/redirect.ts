import type { MockHttpItem, MockStep } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { headerText } from '../response/header-value.ts'

const PARAMETER = /[:*]([a-z_]\w*)/gi

/** The status and headers that a mock's `redirect` stands for. */
export function redirectFields({ url, redirect = '', status = 302, headers }: MockHttpItem): MockStep {
  // An optional parameter that is absent is not among the request's.
  const declared = typeof url === 'string' ? Array.from(url.matchAll(PARAMETER), (match) => match[1]) : []
  const locationFor = ({ params }: MockRequest): string => {
    const filled = redirect.replace(PARAMETER, (text, name: string) => {
      if (!Object.hasOwn(params, name) && !declared.includes(name)) return text
      return [params[name] as string | string[]].flat().filter(Boolean).map(encodeURIComponent).join('/')
    })
    // An empty parameter at the start must not turn the path into another host's URL.
    return headerText(redirect.startsWith('//') ? filled : filled.replace(/^\/+/, '/'))
  }
  return {
    status,
    headers: async (request) => ({
      Location: locationFor(request),
      ...(typeof headers === 'function' ? await headers(request) : headers),
    }),
  }
}
