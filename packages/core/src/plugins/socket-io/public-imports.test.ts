import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8')
const STATEMENT = /^(?:import|export) (type )?(?:\{([^}]*)\}|[^'\n]*) from '([^']+)'/gm

function namesFrom(code: string, folder: string): string[] {
  return [...code.matchAll(STATEMENT)]
    .filter(([, , , path]) => path!.startsWith(folder))
    .flatMap(([, , names = '*', path]) =>
      (names.match(/[\w*]+(?=\s*(?:,|$))/g) ?? []).map((name) => `${path!.slice(folder.length)} ${name}`),
    )
}

// It is the proof that the public interface is enough for a whole source.
test('the socket.io plugin takes nothing from the core but what "mockdock" exports', () => {
  const sources = readdirSync(import.meta.dirname)
    .filter((name) => !name.endsWith('.test.ts'))
    .map(read)
  const taken = sources.flatMap((code) => namesFrom(code, '../../'))
  const exported = namesFrom(read('../../server/helpers.ts'), '../')
  expect(taken).toContain('model/plugin.ts Plugin')
  expect(taken.filter((name) => !exported.includes(name))).toEqual([])
  expect(sources.join().match(/import\(?\s*'\.\.|from '\.\.\/(?!\.\.\/)/g)).toBeNull()
})
