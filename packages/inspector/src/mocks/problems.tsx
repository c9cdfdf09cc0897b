import type { ComponentChildren, VNode } from 'preact'
import type { ProblemInfo } from '../server/types.ts'
import { PlaceLink } from '../shared/place-link.tsx'

function withLinks({ id, message, places }: ProblemInfo): ComponentChildren {
  if (places.length === 0) return message
  const longestFirst = places.toSorted((a, b) => b.length - a.length)
  const anyPlace = new RegExp(
    `(${longestFirst.map((place) => place.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})`,
  )
  return message
    .split(anyPlace)
    .map((part, position) =>
      position % 2 ? <PlaceLink place={part} owner={`problems/${id}`} index={places.indexOf(part)} /> : part,
    )
}

export function Problems({ problems }: { problems: ProblemInfo[] }): VNode | null {
  if (problems.length === 0) return null
  const errorsFirst = problems.toSorted((a, b) => a.level.localeCompare(b.level))
  return (
    <section class="problems" aria-label="Load errors and warnings">
      {errorsFirst.map((problem, index) => (
        <details key={`${problem.file} ${index}`} open={index === 0 && problem.level === 'error'}>
          <summary>
            <span class={`tag ${problem.level === 'error' ? 'bad' : 'warn'}`}>
              {problem.level === 'error' ? 'error' : 'warning'}
            </span>{' '}
            <code>{problem.file}</code>
          </summary>
          <pre>{withLinks(problem)}</pre>
        </details>
      ))}
    </section>
  )
}
