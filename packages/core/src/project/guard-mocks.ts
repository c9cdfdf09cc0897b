import { guardProcess } from '../node/process/crash-guard.ts'
import { guardExits } from '../node/process/exit-guard.ts'
import type { MockSet } from './mock-set.ts'
import { framesOf } from './run/locator.ts'

export interface ProcessFacts {
  /** Whether the process serves nothing but mocks, so that every uncaught error is theirs. */
  ownsProcess: boolean | undefined
  isListening(this: void): boolean
}

function claim(mocks: MockSet, { ownsProcess, isListening }: ProcessFacts, error: unknown): boolean {
  // A host that cannot get its port, or has lost its terminal, should end as it would have.
  const { syscall } = (error ?? {}) as NodeJS.ErrnoException
  if (syscall === 'listen' && !ownsProcess && !isListening()) return false
  if (syscall === 'write' && (process.stdout.errored ?? process.stderr.errored)) return false
  const files = mocks.locator.filesIn(error)
  const frames = framesOf(error)
  // An error with no frame in any file, such as a failed `readFile`, may be a mock's too.
  const isOrphan = frames.length === 0 && !mocks.isEmpty
  const isTheirs =
    ownsProcess ||
    files.length > 0 ||
    isOrphan ||
    frames.some(({ file }) => mocks.runner.packages.isUsedAt(file))
  if (isTheirs) mocks.reportStray(error, files)
  return isTheirs
}

/** Keeps the mocks' uncaught errors and exits from ending the process. Returns the undo. */
export function guardMocks(mocks: MockSet, facts: ProcessFacts): () => void {
  const undos = [
    guardProcess((error) => claim(mocks, facts, error)),
    guardExits(
      (trace) =>
        mocks.locator.filesIn(trace).length > 0 ||
        framesOf(trace).some(({ file }) => mocks.runner.packages.isLoadingAt(file)),
    ),
  ]
  return () => {
    for (const undo of undos) undo()
  }
}
