import { ASYNC_BODY, RUNTIME, type CompiledModule } from '../modules/module-source.ts'

// What esbuild writes for a module with exports: helpers, the exports' getters, then all the imports.
const HEADER =
  /^(?:(?:\/\/|"|var __|[ })]).*\n)*?var \S+ = \{\};\n(?:__export\d*\(.*\n(?: .*\n)*\}\);\n)?module\.exports = __toCommonJS\d*\(\S+\);(?=\n)/
const IMPORT =
  /\n(?:var [^\s=]+ = __toESM\(|var import_[^\s=]+ = |(__reExport)\([^\s,]+, )require\("(?:[^"\\\n]|\\.)*"\).*;(?=\n)/y

// esbuild's helper copies the names, which in a cycle may not all be there yet. The lengths are equal.
const TO_ESM = '__toESM('
const TO_NAMESPACE = '$toESM$('
// The helper also makes a getter for each row of an imported list.
const TO_DEFAULT = '$toDef$('

/** `names` are those that the module reads of the import, which are known unless it takes the namespace. */
function converterFor(statement: string, names: readonly string[] = []): string {
  return statement.startsWith('\nvar import_') && names.join() === 'default' ? TO_DEFAULT : TO_NAMESPACE
}

/**
 * Turns a module with exports into the body of a generator, which pauses once the exports exist, binds the
 * import whose number it is sent, and runs the rest when it is sent none. Text is added only at the ends
 * of lines, so the source map stays true.
 */
export function addLinkSteps(
  code: string,
  importedNames: CompiledModule['importedNames'],
  isAsync: boolean,
): Pick<CompiledModule, 'code' | 'boundImports' | 'starImports'> {
  const header = HEADER.exec(code)?.[0]
  if (header === undefined) return { code }
  const starImports: number[] = []
  let cases = ''
  let boundImports = 0
  let end = (IMPORT.lastIndex = header.length)
  for (let line = IMPORT.exec(code); line; line = IMPORT.exec(code)) {
    if (line[1]) starImports.push(boundImports)
    const converter = converterFor(line[0], importedNames?.[boundImports])
    cases += ` case ${boundImports++}:${line[0].replace(TO_ESM, () => converter)} continue;`
    end = IMPORT.lastIndex
  }
  const steps = [
    isAsync ? ` ${RUNTIME}.body = ${ASYNC_BODY};` : '',
    cases.includes(TO_NAMESPACE)
      ? ` function ${TO_NAMESPACE}m) { return m?.__esModule ? m : ${TO_ESM}m) }`
      : '',
    cases.includes(TO_DEFAULT)
      ? ` function ${TO_DEFAULT}m) { return m?.__esModule ? m : { default: m } }`
      : '',
    cases ? ` for (;;) { switch (yield) {${cases} } break }` : ' yield;',
  ]
  return {
    code: header + steps.join('') + code.slice(end),
    boundImports,
    ...(starImports.length > 0 && { starImports }),
  }
}
