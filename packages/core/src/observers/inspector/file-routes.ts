import { aBoolean, rule, type Rules } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { messageOf, showValue } from '../../base/show-value.ts'
import type { ProblemInfo } from '../../model/api-types.ts'
import type { DraftChoices, MockDraft } from '../../model/draft-types.ts'
import type { Workspace } from '../../model/workspace.ts'
import { checked } from './call-body.ts'
import { problemInfoOf } from './describe-problem.ts'
import type { Draft } from './draft/draft-mock.ts'
import { mockWithId } from './mock-routes.ts'
import { entryWithId } from './request-routes.ts'
import type { Call, ControlParts, Routes } from './routes.ts'

const isIndex = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0

const CHOICE_RULES: Rules = {
  params: rule('a list of positions in the path', (value) => Array.isArray(value) && value.every(isIndex)),
  matchQuery: aBoolean,
  matchBody: aBoolean,
  keep: rule(
    'a list of the ids of a draft\'s "secrets"',
    (value) => Array.isArray(value) && value.every((id) => typeof id === 'string'),
  ),
  answer: rule('"seen" or "empty"', (value) => value === 'seen' || value === 'empty'),
}

function problemsOf({ problems, workspace }: ControlParts): ProblemInfo[] {
  return problems.list().map((problem) => problemInfoOf(problem, (name) => workspace?.has(name) ?? false))
}

async function draftFor({ id, body }: Call, parts: ControlParts): Promise<Draft> {
  const choices = checked<DraftChoices>(body ?? {}, CHOICE_RULES, '{ "params": [3] }')
  const entry = entryWithId(id, parts)
  const { draftMock } = await import('./draft/draft-mock.ts')
  return draftMock(entry, choices, parts)
}

function localOnly(handle: (call: Call) => Promise<object>): Routes[string] {
  return {
    POST: (call) => {
      if (call.isLocal) return handle(call)
      throw new HttpError(403, 'Only a caller on the machine that runs the server may save or open files.')
    },
  }
}

/** The calls that reach outside the server. Neither a path nor any code comes from the caller. */
function workspaceRoutes(workspace: Workspace, parts: ControlParts): Routes {
  const open = async (place: string): Promise<object> => {
    await workspace.open(place)
    return { place }
  }
  const save = async (call: Call): Promise<object> => {
    const { stem, code, refusal } = await draftFor(call, parts)
    if (refusal) throw new HttpError(409, refusal)
    return { file: await workspace.save(stem, code) }
  }
  let lastSave: Promise<unknown> = Promise.resolve()
  return {
    // Saves take turns, since a draft is checked against the mocks that are loaded.
    'requests/:id/save': localOnly((call) => {
      const saved = lastSave.then(() => save(call))
      lastSave = saved.catch(() => {})
      return saved
    }),
    'mocks/:id/open': localOnly(async ({ id, body }) => {
      checked(body ?? {}, {}, '{}')
      const mock = mockWithId(id, parts)
      if (mock.traits.source === 'added')
        throw new HttpError(409, 'This mock was added through the control API, so it has no file.')
      return open(parts.locator.placeOf(mock))
    }),
    'problems/:id/open': localOnly(async ({ id, body }) => {
      const rules = { index: rule('a position in the problem\'s "places"', isIndex) }
      const { index = 0 } = checked<{ index?: number }>(body ?? {}, rules, '{ "index": 0 }')
      const problem = problemsOf(parts).find((each) => each.id === id)
      if (!problem)
        throw new HttpError(
          404,
          `There is no problem with the id ${showValue(id)}. GET /__mock/api/problems lists them.`,
        )
      const place = problem.places[index] ?? (index === 0 ? problem.file : undefined)
      if (place === undefined) throw new HttpError(404, `This problem has no place at the index ${index}.`)
      return open(place)
    }),
  }
}

export function fileRoutes(parts: ControlParts): Routes {
  const { workspace } = parts
  return {
    features: { GET: ({ isLocal }) => ({ files: isLocal && workspace !== undefined }) },
    problems: { GET: () => problemsOf(parts) },
    'requests/:id/draft': {
      POST: async (call): Promise<MockDraft> => {
        const { stem, ...draft } = await draftFor(call, parts)
        if (!call.isLocal || draft.refusal) return draft
        try {
          return { ...draft, file: workspace?.nameFor(stem) }
        } catch (error) {
          return { ...draft, refusal: messageOf(error) }
        }
      },
    },
    ...(workspace && workspaceRoutes(workspace, parts)),
  }
}
