import { expect, test } from 'vitest'
import { decodeText } from './decode-text.ts'

const decodeCode = (text: string) => decodeText(Buffer.from(text, 'latin1'), 'a.ts', true)

test('code in a legacy code page loads if only its comments show that', () => {
  expect(decodeCode('// Malmö\n/* Süd */ const a = 1')).toContain('const a = 1')
})

test.for(["'Malmö'", "'https://malmö.test'"])('and is refused for the string %s', (text) => {
  expect(() => decodeCode(`// Süd\nconst port = ${text}`)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('Save it as UTF-8'),
      position: expect.objectContaining({ line: 2 }),
    }),
  )
})
