import { compileFunction, runInThisContext } from 'node:vm'

type Compiled = (...values: unknown[]) => unknown

/** Jest runs Mockdock in a context of its own, while `vm` goes on compiling for Node's. */
const isInOwnContext = runInThisContext('Object') !== Object

/**
 * A function whose objects, RegExps and errors are of the same classes as Mockdock's. A stack counts the second
 * line of `code` as the file's line `skipped + 1`.
 */
export function compileHere(code: string, parameters: string[] = [], file = '', skipped = 0): Compiled {
  if (!isInOwnContext)
    return compileFunction(code, parameters, { filename: file, lineOffset: skipped - 1 }) as Compiled
  const placed = code.replace('\n', '\n'.repeat(skipped) || ' ')
  // oxlint-disable-next-line no-eval -- Nothing else compiles for the context that calls it.
  const evaluate = globalThis.eval as (source: string) => Compiled
  return evaluate(
    `(function (${parameters.join()}) {${placed}\n})\n//# sourceURL=${file.replace(/\s/g, '%20')}`,
  )
}
