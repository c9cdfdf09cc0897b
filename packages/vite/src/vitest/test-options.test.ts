import { expect, test } from 'vitest'
import { checkOptions } from '../../../core/src/model/check-options.ts'
import { Logger } from '../../../core/src/base/logger.ts'
import { optionsForTests } from './test-options.ts'
import { BUILT_INS } from '../../../core/src/plugins/index.ts'

test.for([{}, { record: true }, { record: true, replay: false }, { inspector: false, sandboxes: false }])(
  'the options %j record nothing in a test, and cause no warning there',
  (given) => {
    const lines: string[] = []
    const write = (line: string) => void lines.push(line)
    const options = optionsForTests(given)
    checkOptions(options, BUILT_INS, new Logger({ info: write, warn: write, error: write }, 'warn'))
    expect(lines).toEqual([])
    expect(options.record ?? {}).not.toHaveProperty('enabled', true)
  },
)
