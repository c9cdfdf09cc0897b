import { dirname, join, resolve } from 'node:path'
import { unescape } from 'node:querystring'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { candidatePaths } from '../../project/modules/candidate-paths.ts'
import type { Project } from '../../project/plugins/plugin.ts'
import { addressesIn } from './fetch-document.ts'
import { REMOTE, type PackedDocument } from './packed-document.ts'

/** A document with the files that it refers to. `lastGood` keeps each of those for when an edit breaks it. */
export function loadLocal(main: string, project: Project, lastGood: Map<string, unknown>): PackedDocument {
  const { nameOf, kindOf, readData } = project
  const roots = new Map([[main, readData(main)]])
  const follow = (address: string, from: string): string | undefined => {
    const written = unescape(address)
    const places = [
      resolve(dirname(from), written),
      ...(written.startsWith('/') ? [join(project.root, written)] : []),
    ]
    const found = places.flatMap(candidatePaths).find((path) => kindOf(path) === 'file')
    const path = found && canonicalPath(found)
    if (path === undefined || roots.has(path)) return path
    try {
      lastGood.set(path, readData(path))
    } catch (error) {
      const line = error instanceof SourceError && error.position ? `:${error.position.line}` : ''
      const outcome = lastGood.has(path) ? '\nIts last good version is still served.' : ''
      project.report('error', `Could not load ${nameOf(path)}${line}: ${messageOf(error)}${outcome}`)
      if (!lastGood.has(path)) return undefined
    }
    roots.set(path, lastGood.get(path))
    return path
  }
  const files: PackedDocument['files'] = {}
  for (const [path, root] of roots) {
    const refs = [...addressesIn(root).keys()].flatMap((address): [string, string][] => {
      const target = REMOTE.test(address) ? undefined : follow(address, path)
      return target === undefined ? [] : [[address, nameOf(target)]]
    })
    files[nameOf(path)] = { root, refs }
  }
  return { main: nameOf(main), files }
}
