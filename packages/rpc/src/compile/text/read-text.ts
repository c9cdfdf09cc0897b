import { create } from '@bufbuild/protobuf'
import { EditionSchema, FileDescriptorProtoSchema, FileOptionsSchema } from '@bufbuild/protobuf/wkt'
import { Fault } from '../fault.ts'
import type { Import, ProtoFile } from '../proto-file.ts'
import { Cursor } from './cursor.ts'
import { Describer } from './describe.ts'
import { textOf } from './literals.ts'
import { statementsOf, type Block } from './statements.ts'
import { isString, shown } from './tokens.ts'

const VERSIONS: Record<string, string[]> = { syntax: ['proto2', 'proto3'], edition: ['2023', '2024'] }

function syntaxOf({ statements }: Block): string {
  const tokens = statements.find((each) => Object.hasOwn(VERSIONS, each.tokens[0]!.text))?.tokens
  if (!tokens) return 'proto2'
  const [keyword, ...words] = tokens.map(({ text }) => text) as [string, ...string[]]
  const version = textOf(words.filter(isString))
  if (VERSIONS[keyword]!.includes(version)) return version
  throw new Fault(
    tokens[0]!.line,
    `has the unknown ${keyword} ${shown(version || words.slice(1, -1).join(''))}. Write, with plain quotes, syntax = "proto2" or "proto3", or edition = "2023" or "2024".`,
  )
}

/** Reads one `.proto` file, or throws a `Fault`. A built-in file has no `source`. */
export function readText(text: string, source: string | undefined, shownAs: string): ProtoFile {
  const file = statementsOf(text.replace(/\r\n?/g, '\n'))
  const syntax = syntaxOf(file)
  const edition = EditionSchema.values.find(({ name }) => name === `EDITION_${syntax}`)?.number
  const proto = create(
    FileDescriptorProtoSchema,
    edition ? { syntax: 'editions', edition } : syntax === 'proto3' ? { syntax } : {},
  )
  const { messageType: messages, enumType, extension, service } = proto
  const describer = new Describer(syntax)
  const imports: Import[] = []
  for (const statement of file.statements) {
    if (describer.declare(statement, { path: '', messages, enumType, extension, service })) continue
    const words = new Cursor(statement.tokens)
    if (words.take('syntax', 'edition')) {
      words.expect('=')
      words.text()
    } else if (words.take('import')) {
      const isPublic = words.take('public', 'weak', 'option') === 'public'
      imports.push({ path: words.text(), isPublic, line: statement.tokens[0]!.line })
    } else if (!proto.package && words.take('package')) proto.package = words.typeName()
    else throw words.refusal('is not expected here')
    words.expect(';')
  }
  const options = file.options.map((each) => ({
    ...each,
    holder: proto,
    schema: FileOptionsSchema,
    scope: '',
  }))
  return {
    source,
    proto,
    imports,
    options: [...describer.options, ...options],
    lines: describer.lines,
    placeOf: (line = 1) => `${shownAs}:${line}`,
  }
}
