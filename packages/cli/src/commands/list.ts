import { surveyMocks } from '@mockdock/core/command'
import type { Flags } from '../flags.ts'
import { paint, terminal, withStdoutDiverted } from '../output.ts'
import type { Project } from '../project.ts'

function formatTable(rows: string[][]): string[] {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
  )
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd(),
  )
}

export async function list({ options, host }: Project, flags: Flags): Promise<number> {
  const { mocks, problems } = await withStdoutDiverted(() => surveyMocks(options, host))
  for (const { level, message } of problems) terminal[level](`[mockdock] ${message}`)

  if (flags.json) console.log(JSON.stringify(mocks, null, 2))
  else if (mocks.length === 0)
    console.log(
      problems.length > 0
        ? 'No mock was loaded.'
        : 'There are no mocks yet. Write a first one with: mockdock init',
    )
  else {
    const hasSummaries = mocks.some(({ summary }) => summary)
    const rows = mocks.map(({ method, url, scene, file, operation, summary }) => [
      method.join(','),
      operation ? `${url} ${operation}` : url,
      scene.join(',') || '-',
      file,
      ...(hasSummaries ? [summary ?? ''] : []),
    ])
    const [header, ...lines] = formatTable([
      ['METHOD', 'URL', 'SCENE', 'FILE', ...(hasSummaries ? ['DOES'] : [])],
      ...rows,
    ])
    console.log([paint('bold', header!), ...lines].join('\n'))
  }
  return 0
}
