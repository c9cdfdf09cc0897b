import { expect, test } from 'vitest'
import { storyOptions } from './story-options.ts'

test("the addon's build.exclude adds to the app's", () => {
  const app = { dir: 'api', delay: 5, enabled: false, build: { exclude: 'private/**' } }
  expect(storyOptions({ delay: 0, build: { exclude: ['disk.mock.ts'] } }, app)).toEqual({
    dir: 'api',
    delay: 0,
    enabled: true,
    build: { exclude: ['private/**', 'disk.mock.ts'], target: 'browser' },
  })
})
