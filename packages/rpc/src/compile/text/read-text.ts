import type { ProtoFile } from '../proto-file.ts'
import { Describer } from './describe.ts'
import { outlineOf } from './outline.ts'
import { parse } from './parse.ts'
import { statementsOf } from './statements.ts'

/** Reads one `.proto` file, or throws a `Fault`. */
export function readText(text: string, source: string, shownAs: string): ProtoFile {
  const statements = statementsOf(text.replace(/\r\n?/g, '\n'))
  const parsed = parse(statements)
  const outline = outlineOf(statements)
  const describer = new Describer(outline)
  return {
    source,
    proto: describer.file(parsed),
    imports: outline.imports,
    lines: describer.lines,
    hasCustomOptions: statements.some(({ tokens }) =>
      tokens.some(
        ({ text: word }, at) => word === '(' && /^(?:option|\[|,)$/.test(tokens[at - 1]?.text ?? ''),
      ),
    ),
    placeOf: (line = 1) => `${shownAs}:${line}`,
  }
}
