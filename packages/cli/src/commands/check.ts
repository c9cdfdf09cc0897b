import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { mockDirOf, surveyMocks } from '@mockdock/core/command'
import { count, paint } from '../output.ts'
import type { Project } from '../project.ts'

export async function check({ options, host }: Project): Promise<number> {
  const { mocks, problems } = await surveyMocks(options, host, { checks: true })
  for (const { level, message } of problems) {
    console.log(`${level === 'error' ? paint('red', 'error') : paint('yellow', 'warning')} ${message}\n`)
  }
  // Run from the wrong folder, a check must not pass for having found nothing.
  const { cwd = '.' } = options
  const dir = mockDirOf(options)
  const folders = options.dialect === 'umi' ? [dir, 'src/pages'] : [dir]
  const isNowhere =
    !options.openapi &&
    !options.graphql &&
    !options.proto &&
    !options.plugins?.length &&
    !options.database &&
    !folders.some((folder) => existsSync(resolve(host.root, cwd, folder)))
  if (isNowhere) {
    throw new Error(`There is no folder "${dir}" to check. Name it: mockdock check DIR`)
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
