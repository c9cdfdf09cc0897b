import type { VNode } from 'preact'
import type { ProblemInfo } from '../server/types.ts'

export function Problems({ problems }: { problems: ProblemInfo[] }): VNode | null {
  if (problems.length === 0) return null
  const errorsFirst = problems.toSorted((a, b) => a.level.localeCompare(b.level))
  return (
    <section class="problems" aria-label="Load errors and warnings">
      {errorsFirst.map(({ file, level, message }, index) => (
        <details key={`${file} ${index}`} open={index === 0 && level === 'error'}>
          <summary>
            <span class={`tag ${level === 'error' ? 'bad' : 'warn'}`}>
              {level === 'error' ? 'error' : 'warning'}
            </span>{' '}
            <code>{file}</code>
          </summary>
          <pre>{message}</pre>
        </details>
      ))}
    </section>
  )
}
