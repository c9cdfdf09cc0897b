import protobuf from 'protobufjs'
import { Fault } from '../fault.ts'
import type { Statement } from './statements.ts'

/** The statements as protobufjs takes them: each token on its own line, and no comments. */
function sourceOf(statements: Statement[]): string {
  let source = ''
  let at = 1
  for (const { tokens } of statements) {
    for (const { text, line } of tokens) {
      source += line > at ? '\n'.repeat(line - at) + text : ` ${text}`
      at = line
    }
  }
  return source
}

export function parse(statements: Statement[]): protobuf.IParserResult {
  try {
    return protobuf.parse(sourceOf(statements), { keepCase: true })
  } catch (error) {
    const { message } = error as Error
    throw new Fault(Number(/line (\d+)\)$/.exec(message)?.[1] ?? 1), `has a syntax error: ${message}.`)
  }
}
