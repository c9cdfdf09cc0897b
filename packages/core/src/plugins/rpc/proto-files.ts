import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '../../base/show-value.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { decodeText } from '../../project/formats/decode-text.ts'
import type { Project } from '../../project/plugins/plugin.ts'
import { findRpc } from './find-library.ts'
import type { ProtoInput, ProtoResult, ProtoSet } from './library.ts'
import type { ProtoSettings } from './options.ts'

type Contents = Map<string, Buffer | undefined>

const isError = ({ level }: ProtoResult['problems'][number]): boolean => level === 'error'

function findFiles(settings: ProtoSettings, project: Project): Pick<ProtoInput, 'files' | 'includeDirs'> {
  const { root, nameOf, kindOf, report } = project
  const locate = (written: string): { path: string; kind: ReturnType<Project['kindOf']> } => ({
    path: canonicalPath(resolve(root, written)),
    kind: kindOf(resolve(root, written)),
  })
  const includeDirs = settings.includeDirs.map(locate).map(({ path, kind }) => {
    if (kind !== 'folder')
      report(
        'warn',
        `proto.includeDirs names ${nameOf(path)}, which is not a folder. Correct it, or leave it out.`,
      )
    return path
  })
  const files: string[] = []
  for (const { path, kind } of settings.files.map(locate)) {
    const fault = (level: 'warn' | 'error', issue: string): void =>
      report(level, `The proto option names ${nameOf(path)}, which ${issue}`)
    if (kind === 'file') files.push(path)
    else if (kind === 'folder') {
      const found = project.list(path, /\.proto$/i)
      if (found.length === 0) fault('warn', 'holds no .proto file. A descriptor set must be named by itself.')
      files.push(...found)
      includeDirs.push(path)
    } else if (/[*{]/.test(nameOf(path)))
      fault('error', 'is a glob. Name the folder instead, and all the .proto files below it are read.')
    else fault('error', `does not exist (searched ${path}).`)
  }
  return { files: [...new Set(files)], includeDirs: [...new Set(includeDirs)] }
}

/** `contents` keeps each file as it was first read. */
function readersOf(contents: Contents, project: Project): Omit<ProtoInput, 'files' | 'includeDirs'> {
  const { nameOf } = project
  const attempt = <Value>(file: string, read: () => Value): Value | undefined => {
    try {
      return read()
    } catch (error) {
      project.report('error', `Could not read ${nameOf(file)}: ${messageOf(error)}`)
      return undefined
    }
  }
  const readBytes = (file: string): Buffer | undefined => {
    if (!contents.has(file))
      contents.set(
        file,
        project.kindOf(file) === 'file' ? attempt(file, () => project.readBytes(file)) : undefined,
      )
    return contents.get(file)
  }
  return {
    nameOf,
    readBytes,
    readText(file) {
      const bytes = readBytes(file)
      return bytes && attempt(file, () => decodeText(bytes, file, true))
    },
  }
}

/** Gives what compiles the files of the `proto` option. That rejects only when the compiler is not installed. */
export function protoLoader(settings: ProtoSettings): (project: Project) => Promise<ProtoSet> {
  // The files as they were when they last compiled without an error.
  let lastGood: Contents = new Map()
  return async (project) => {
    const { compileProtos } = (await import(pathToFileURL(findRpc(project.root).compiler).href)) as {
      compileProtos: (input: ProtoInput) => ProtoResult
    }
    const named = findFiles(settings, project)
    const compileFrom = (contents: Contents): ProtoResult =>
      compileProtos({ ...named, ...readersOf(contents, project) })
    const read: Contents = new Map()
    const result = compileFrom(read)
    const faulty = result.problems.filter(isError).map(({ file }) => file)
    let { set } = result
    let outcome = ''
    if (faulty.length === 0) lastGood = read
    else if (faulty.every((file) => lastGood.get(file))) {
      const mended = compileFrom(
        new Map([...read, ...faulty.map((file) => [file, lastGood.get(file)] as const)]),
      )
      if (!mended.problems.some(isError)) {
        set = mended.set
        outcome = '\nIts last good version is still served.'
      }
    }
    for (const { level, message } of result.problems)
      project.report(level, level === 'error' ? message + outcome : message)
    return set
  }
}
