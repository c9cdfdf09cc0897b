import type { Skip } from '../target.ts'

export const skips: Skip[] = [
  {
    reason: 'a page has no inspector, and so no control API',
    tests: ['control API', 'the inspector option'],
  },
  { reason: 'a page has no sandboxes: each tab has its own state', tests: ['sandboxes (', 'added mocks ('] },
  { reason: 'a page has no process', tests: ['a mock that would end the process', 'errors whose stack has no mock file in it'] },
  { reason: 'a page has no disk', tests: ['a full disk', 'a persisted database', 'persisted resources'] },
]
