import { surveyMocks } from '@mockdock/core/command'
import { count, paint } from '../output.ts'
import type { Project } from '../project.ts'

export async function check({ options, host }: Project): Promise<number> {
  const { mocks, problems } = await surveyMocks(options, host)
  for (const { level, message } of problems) {
    console.log(`${level === 'error' ? paint('red', 'error') : paint('yellow', 'warning')} ${message}\n`)
  }
  const errors = problems.filter(({ level }) => level === 'error').length
  const summary = [
    count(mocks.length, 'mock'),
    count(errors, 'error'),
    count(problems.length - errors, 'warning'),
  ]
  console.log(paint(errors > 0 ? 'red' : 'green', summary.join(', ')))
  return errors > 0 ? 1 : 0
}
