import { after, isPending, type Eventually } from '../../base/eventually.ts'
import type { MockRequest } from '../../model/request.ts'
import type { Mock } from '../mock/normalize.ts'
import type { RequestHead } from '../request/request-head.ts'
import { bodyIfRead } from '../request/unread-body.ts'
import type { State } from '../state.ts'
import { ownParams, type Candidate, type Candidates } from './mock-table.ts'
import { screenHead, type Miss } from './screen.ts'

export interface Chooser<Kind extends Mock> {
  head: RequestHead
  state: State
  /** Gives the request with its body. It is called for each candidate that gets that far, until one reads it. */
  prepare(): Eventually<MockRequest>
  /** Runs the `attempt` of a mock that has one. */
  attempt?(mock: Kind): Promise<Miss | undefined>
  /** Called before a candidate's conditions run, so that a throw in them has a culprit. */
  onTry(mock: Kind): void
  onMiss(mock: Kind, miss: Miss): void
}

/** A mock written for HEAD goes before the GET mocks that would also answer it. */
function headFirst<Kind extends Mock>(candidates: Candidates<Kind>): Candidates<Kind> {
  const isForHead = ({ mock }: Candidate): number => Number(mock.methods.includes('HEAD'))
  return candidates.toSorted((a, b) =>
    a.mock.pattern.rank === b.mock.pattern.rank ? isForHead(b) - isForHead(a) : 0,
  )
}

function checkBody(
  { conditions }: Mock,
  request: MockRequest,
  head: RequestHead,
): Eventually<Miss | undefined> {
  if (conditions?.body) {
    const { wanted, check } = conditions.body
    // Only a function could accept bytes, so for any other their size is no reason to refuse them.
    return check(typeof wanted === 'function' ? request.body : bodyIfRead(request), head.bodyIsText)
  }
  if (!conditions?.custom) return undefined
  return after(conditions.custom(request), (verdict) => (verdict ? undefined : 'validator'))
}

function chooseFrom<Kind extends Mock>(
  candidates: Candidates<Kind>,
  start: number,
  chooser: Chooser<Kind>,
  prepared?: MockRequest,
): Eventually<Kind | undefined> {
  let request = prepared
  for (let index = start; index < candidates.length; index++) {
    const candidate = candidates[index]!
    const { mock } = candidate
    chooser.onTry(mock)
    let miss: Eventually<Miss | undefined> = screenHead(candidate, chooser.head, chooser.state)
    if (!miss) {
      const ready = (!mock.traits.protocol && request) || chooser.prepare()
      if (isPending(ready)) return ready.then((withBody) => chooseFrom(candidates, index, chooser, withBody))
      if (mock.readsBody) request = ready
      ready.params = ownParams(candidate)
      miss = mock.traits.attempt ? chooser.attempt!(mock) : checkBody(mock, ready, chooser.head)
    }
    if (isPending(miss)) {
      return miss.then((late) => {
        if (!late) return mock
        chooser.onMiss(mock, late)
        return chooseFrom(candidates, index + 1, chooser, request)
      })
    }
    if (!miss) return mock
    chooser.onMiss(mock, miss)
  }
  return undefined
}

/** The first candidate whose method, scene and conditions all accept the request. */
export function choose<Kind extends Mock>(
  candidates: Candidates<Kind>,
  chooser: Chooser<Kind>,
): Eventually<Kind | undefined> {
  return chooseFrom(chooser.head.method === 'HEAD' ? headFirst(candidates) : candidates, 0, chooser)
}
