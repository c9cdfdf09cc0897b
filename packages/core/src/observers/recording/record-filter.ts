import picomatch from 'picomatch'
import { toList } from '../../base/field-rules.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import { compileUrl } from '../../engine/url/url-pattern.ts'
import type { RecordedRequest, RecordOptions } from '../../model/record-options.ts'

export function compileFilter(filter: RecordOptions['filter']): (request: RecordedRequest) => unknown {
  if (typeof filter === 'function') return filter
  const { include, exclude, mode } = filter ?? {}
  const compile = (pattern: string): ((pathname: string) => unknown) => {
    if (mode !== 'path-to-regexp') return picomatch(pattern, { dot: true })
    const url = compileUrl(pattern)
    return (pathname) => url.match(parseRequestPath(pathname).path)
  }
  const included = toList(include).map(compile)
  const excluded = toList(exclude).map(compile)
  return ({ pathname }) =>
    (included.length === 0 || included.some((matches) => matches(pathname))) &&
    !excluded.some((matches) => matches(pathname))
}
