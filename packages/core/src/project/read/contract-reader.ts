import { unescape } from 'node:querystring'
import { positionAt } from '../../base/code-frame.ts'
import type { Problems } from '../../base/problems.ts'
import type { DocumentSource, OpenApiPlugin } from '../../model/contract.ts'
import { documentMocks } from '../../sources/contracts/document-mocks.ts'
import { readCopy, type RemoteCopy } from '../../sources/contracts/remote-document.ts'
import type { Role } from '../modules/entry.ts'
import type { Locator } from '../run/locator.ts'
import type { ModuleRunner } from '../run/module-runner.ts'
import { isPublicFile, readUpload } from './contract-files.ts'

export interface ContractParts {
  root: string
  runner: ModuleRunner
  locator: Locator
  problems: Problems
}

/** `$ref: Pet.yaml` is a path, not a package. */
export function refSpecifier(path: string): string {
  return /^\.{0,2}\//.test(path) ? path : `./${path}`
}

function localFiles({ runner }: ContractParts, file: string, root: unknown): ReturnType<typeof readCopy> {
  return {
    file,
    root,
    read: (address, from) => {
      if (/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(address))
        throw new Error('which is remote, and nothing is fetched. Save that file beside the document.')
      try {
        const { file: found, exports } = runner.requireFrom(from, refSpecifier(unescape(address)))
        return { file: found, root: exports }
      } catch {
        throw new Error('whose file cannot be read.')
      }
    },
  }
}

/** The mocks of an OpenAPI document. Its local files go through the module graph, to be watched and built. */
export function readContract(
  plugin: OpenApiPlugin,
  parts: ContractParts,
  file: string,
  root: unknown,
  { uses, isCopy }: Extract<Role, { kind: 'openapi' }>,
): object[] {
  const { runner, locator, problems } = parts
  const document: Omit<DocumentSource, 'json' | 'orderByAccept'> = {
    ...(isCopy ? readCopy(root as RemoteCopy) : localFiles(parts, file, root)),
    readUpload,
    report: (level, message, faulty, near) => {
      const text = runner.graph.find(faulty)?.lastGood?.compiled?.source ?? ''
      const offset = near === undefined ? -1 : text.indexOf(near)
      const line = offset === -1 ? '' : `:${positionAt(text, offset).line}`
      const place = isCopy ? faulty : `${locator.nameOf(faulty)}${line}`
      problems.report(locator.nameOf(file), level, `${place} ${message}`)
    },
  }
  return documentMocks(plugin, document, uses, (url) => isPublicFile(parts.root, url))
}
