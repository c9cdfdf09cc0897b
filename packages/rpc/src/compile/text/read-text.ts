import { Fault } from '../fault.ts'
import type { ProtoFile } from '../proto-file.ts'
import { Describer } from './describe.ts'
import { declarationsOf, importsOf, syntaxOf } from './outline.ts'
import { parse } from './parse.ts'
import { statementsOf } from './statements.ts'

/** Reads one `.proto` file, or throws a `Fault`. */
export function readText(text: string, source: string, shownAs: string): ProtoFile {
  const file = statementsOf(text.replace(/\r\n?/g, '\n'))
  const syntax = syntaxOf(file)
  const parsed = parse(file, syntax)
  const declarations = declarationsOf(file)
  const describer = new Describer(declarations)
  const proto = describer.file(parsed, syntax, file.options)
  const [path, lost] = describer.leftOut()[0] ?? []
  if (lost)
    throw new Fault(lost.tokens[0]!.line, `cannot have "${path}" there. Rename it, or move it outward.`)
  return {
    source,
    proto,
    imports: importsOf(file),
    options: describer.options,
    lines: describer.lines,
    placeOf: (line = 1) => `${shownAs}:${line}`,
  }
}
