import { create, type Registry } from '@bufbuild/protobuf'
import { mergeFromText } from '@bufbuild/protobuf/txtpb'
import { Fault, type Warn } from './fault.ts'
import { within, type PlacedOption, type ProtoFile } from './proto-file.ts'
import { fullNameOf } from './symbols.ts'

const isCustomPart = (part: string): boolean => part.startsWith('(')
export const isCustom = ({ name }: PlacedOption): boolean => name.some(isCustomPart)

/** An option's value is in protobuf's text format, and `a.b = 1` is `a { b: 1 }` there. */
function apply({ holder, schema, value }: PlacedOption, path: string[], registry?: Registry): void {
  const text = `${path.join(' { ')}: ${value.join(' ').replace(/^-nan$/, 'nan')}${' }'.repeat(path.length - 1)}`
  holder.options = mergeFromText(schema, holder.options ?? create(schema), text, { registry })
}

const refusal = ({ name }: PlacedOption, error: unknown): string =>
  `has a wrong value for the option ${name.join('.')}: ${(error as Error).message}. Correct or remove it.`

export function setStandardOptions(file: ProtoFile, warn: Warn): void {
  for (const option of file.options.filter((each) => !isCustom(each))) {
    const { name, schema, line } = option
    if (!schema.fields.some((field) => field.name === name[0])) {
      warn(
        line,
        `has the unknown option "${name[0]}", which is ignored. Correct its name, or put it in parentheses if it is a custom one.`,
      )
      continue
    }
    try {
      apply(option, name)
    } catch (error) {
      throw new Fault(line, refusal(option, error))
    }
  }
}

/** They change nothing on the wire, so one whose import is missing is left out, and a wrong one only warns. */
export function setCustomOptions(file: ProtoFile, registry: Registry, warn: Warn): void {
  for (const option of file.options.filter(isCustom)) {
    const scope = within(file.proto.package, option.scope)
    const extension = (written: string): string | undefined => {
      const has = (first: string): boolean =>
        registry.getExtension(first + written.replace(/^\w+/, '')) !== undefined
      return registry.getExtension(fullNameOf(written, scope, has))?.typeName
    }
    const path = option.name.map((part) =>
      isCustomPart(part) ? `[${extension(part.slice(1, -1)) ?? ''}]` : part,
    )
    const value = option.value.map((word, at, words) =>
      words[at - 1] === '[' && words[at - 2] !== ':' && words[at + 1] === ']'
        ? (extension(word) ?? word)
        : word,
    )
    try {
      if (!path.includes('[]')) apply({ ...option, value }, path, registry)
    } catch (error) {
      warn(option.line, refusal(option, error))
    }
  }
}
