import { parseSync } from 'vite'

/**
 * @typedef {object} Import
 * @property {string} specifier
 * @property {number} line
 * @property {boolean} isType Whether compiling removes it. `import { type A }` leaves an import behind.
 */

/** @typedef {{ name: string, line: number }} Use */
/** @typedef {Record<string, any>} Node */

const NODE_GLOBALS = new Set(['Buffer', 'process', 'setImmediate'])
/** The fields of a node that hold types, which do not run. */
const TYPE_FIELDS = new Set(['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType', 'implements'])
const TYPE_NODES = /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction)$/
/** The fields that hold a name, not a variable, unless the node is `computed`. */
const NAME_FIELDS = new Set(['key', 'property', 'label', 'imported', 'exported'])

/**
 * @param {Node} node
 * @returns {string | undefined} Nothing for a text that is worked out at run time.
 */
function textOf(node) {
  if (node.type === 'TemplateLiteral')
    return node.expressions.length ? undefined : node.quasis[0].value.cooked
  return typeof node.value === 'string' ? node.value : undefined
}

/**
 * What a file imports in any form, and where its running code names one of Node's globals.
 * @param {string} file
 * @param {string} source
 * @returns {{ imports: Import[], globals: Use[], code: string }} `code` is the source without its comments.
 */
export function readImports(file, source) {
  const { program, comments, errors } = parseSync(file, source)
  if (errors[0]) throw new Error(`${file} cannot be parsed: ${errors[0].message}`)
  /** @type {Import[]} */
  const imports = []
  /** @type {Use[]} */
  const globals = []
  /** @type {(node: Node) => number} */
  const lineOf = ({ start }) => source.slice(0, start).split('\n').length

  /** @type {(node: Node, runs: boolean) => void} */
  const visit = (node, runs) => {
    runs &&= !TYPE_NODES.test(node.type) && !node.declare && (node.importKind ?? node.exportKind) !== 'type'
    const specifier = node.source ? textOf(node.source) : undefined
    if (specifier !== undefined) imports.push({ specifier, line: lineOf(node), isType: !runs })
    // Reading `globalThis.Buffer` is how portable code asks whether it may take Node's faster way.
    const isMember = node.object?.name === 'globalThis' && node.property.name !== 'Buffer'
    const name = node.type === 'Identifier' ? node.name : isMember && node.property.name
    if (runs && NODE_GLOBALS.has(name)) globals.push({ name, line: lineOf(node) })
    for (const [field, value] of Object.entries(node)) {
      if (NAME_FIELDS.has(field) && !node.computed) continue
      for (const child of [value].flat()) if (child?.type) visit(child, runs && !TYPE_FIELDS.has(field))
    }
  }
  visit(program, true)
  const code = comments.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), source)
  return { imports, globals, code }
}
