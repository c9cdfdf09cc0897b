import type { Mock } from '../define/normalize.ts'
import type { MockRequest } from '../define/request.ts'
import type { Candidate } from '../match/mock-table.ts'
import { screenHead, type Miss, type RequestHead } from '../match/screen.ts'
import { bodyKindOf } from './body-kind.ts'

export interface Chooser<Kind extends Mock> {
  head: RequestHead
  /** Gives the request with its body. It is called once, and only when a candidate gets that far. */
  prepare(): MockRequest | Promise<MockRequest>
  /** Called before a candidate's conditions run, so that a throw in them has a culprit. */
  onTry(mock: Kind): void
  onMiss?: (mock: Kind, miss: Miss) => void
}

/** A mock written for HEAD goes before the GET mocks that would also answer it. */
function headFirst<Kind extends Mock>(candidates: Candidate<Kind>[]): Candidate<Kind>[] {
  const isForHead = ({ mock }: Candidate): number => Number(mock.methods.includes('HEAD'))
  return candidates.toSorted((a, b) =>
    a.mock.pattern.rank === b.mock.pattern.rank ? isForHead(b) - isForHead(a) : 0,
  )
}

/** The first candidate whose method, scene and conditions all accept the request. */
export async function choose<Kind extends Mock>(
  candidates: Candidate<Kind>[],
  chooser: Chooser<Kind>,
): Promise<Kind | undefined> {
  const { head } = chooser
  let request: MockRequest | undefined
  let bodyIsText: boolean | undefined
  for (const candidate of head.method === 'HEAD' ? headFirst(candidates) : candidates) {
    const { mock, params } = candidate
    chooser.onTry(mock)
    let miss = screenHead(candidate, head)
    if (!miss) {
      request ??= await chooser.prepare()
      request.params = params
      const { body, custom } = mock.conditions ?? {}
      if (body) {
        bodyIsText ??= ['form', 'multipart'].includes(bodyKindOf(head.headers['content-type']))
        miss = body.check(request.body, bodyIsText)
      } else if (custom) {
        const verdict = custom(request)
        if (!(verdict instanceof Promise ? await verdict : verdict)) miss = 'validator'
      }
    }
    if (!miss) return mock
    chooser.onMiss?.(mock, miss)
  }
  return undefined
}
