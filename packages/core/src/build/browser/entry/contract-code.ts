import { unescape } from 'node:querystring'
import { stringifyJson } from '../../../base/json/exact-json.ts'
import { findOpenApiPlugin } from '../../../project/documents/find-plugin.ts'
import type { Role } from '../../../project/modules/entry.ts'
import { refSpecifier } from '../../../project/read/contract-reader.ts'
import type { ModuleNode } from '../../../project/run/module-graph.ts'
import { loadLater } from '../module-reference.ts'
import { isData, textOf, type Survey } from '../survey.ts'
import type { FileParts } from './module-code.ts'
import { publicFilesOf } from './public-files.ts'

const REF = /"\$ref":("(?:[^"\\]|\\.)*")/g

/** A data file is taken as it was written, since reading a document mends its examples. */
function jsonOf(node: ModuleNode): string {
  return (isData(node) ? textOf(node) : stringifyJson(node.lastGood?.module.exports)) || 'null'
}

/** Only a file that the survey's reading of the document has loaded. */
function targetOf(address: string, from: ModuleNode, { run, source }: Survey): ModuleNode | undefined {
  try {
    const node = run.runner.graph.find(
      source.resolve(refSpecifier(unescape(address)), from.file, 'require').id,
    )
    return node?.lastGood && from.dependencies.has(node) ? node : undefined
  } catch {
    return undefined
  }
}

/** The JSON of a `PackedDocument`. */
function pack(main: ModuleNode, survey: Survey): string {
  const nameOf = ({ file }: ModuleNode): string => survey.run.locator.nameOf(file)
  const nodes = new Set([main])
  const files: string[] = []
  for (const node of nodes) {
    const json = jsonOf(node)
    const addresses = new Set(
      [...json.matchAll(REF)].map(([, ref]) => (JSON.parse(ref!) as string).split('#', 1)[0]!),
    )
    const refs = [...addresses].flatMap((address) => {
      const target = address === '' ? undefined : targetOf(address, node, survey)
      if (target) nodes.add(target)
      return target ? [[address, nameOf(target)]] : []
    })
    files.push(`${JSON.stringify(nameOf(node))}:{"root":${json},"refs":${JSON.stringify(refs)}}`)
  }
  return `{"main":${JSON.stringify(nameOf(main))},"files":{${files.join()}}}`
}

/** Code for the definitions of an OpenAPI document. */
export function contractCode(parts: FileParts, { uses, isCopy }: Extract<Role, { kind: 'openapi' }>): string {
  const { file, survey, writer } = parts
  const node = survey.run.runner.graph.find(file.path)!
  const document = isCopy ? `"copy":${jsonOf(node)}` : `"local":${pack(node, survey)}`
  const json = `{${document},"uses":${JSON.stringify(uses)},"publicFiles":${JSON.stringify(publicFilesOf(parts))}}`
  const plugin = loadLater(findOpenApiPlugin(survey.host.root, '/page'))
  return `${writer.use('readContract', 'browser/read/contract')}(site, ${plugin}, ${writer.fetchedJson(json)})`
}
