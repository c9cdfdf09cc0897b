import { relative, sep } from 'node:path'
import { codeFrame, type SourcePosition } from '../../base/code-frame.ts'
import { onceForEach } from '../../base/once-for-each.ts'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { SourceLocator } from '../../model/locator.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'
import { originalPosition } from '../modules/source-map.ts'
import { lineOfMention, Mentions, type WrittenMocks } from './mentions.ts'
import type { ModuleGraph } from './module-graph.ts'
import { LOADED } from '../modules/file-forms.ts'

export type { WrittenMocks }

interface Frame extends SourcePosition {
  file: string
}

const STACK_FRAME = /^\s+at (?:.*? \((.+):(\d+):(\d+)\)|(?:async )?(.+):(\d+):(\d+))$/gm

/** The frames of a stack that lie in files, as opposed to Node's own code. */
export function framesOf(error: unknown): Frame[] {
  const stack: unknown = (error as { stack?: unknown } | null | undefined)?.stack
  if (typeof stack !== 'string') return []
  return [...stack.matchAll(STACK_FRAME)]
    .map((found) => found.slice(found[1] === undefined ? 4 : 1))
    .map(([file, line, column]) => ({ file: file!, line: Number(line), column: Number(column) - 1 }))
    .filter(({ file }) => !file.startsWith('node:'))
}

const BROWSER_GLOBAL = /^(?:window|document|self|(?:local|session)Storage|indexedDB) is not defined$/

/** Mocks that come from another tool may have run in the page. */
function withRemedy(message: string): string {
  if (message === 'location is not defined')
    return `${message}. Mocks run in Node, not in the page: write a url as a path, such as "/api", and read the rest from the request.`
  return BROWSER_GLOBAL.test(message)
    ? `${message}. Mocks run in Node, not in the page: keep data in a variable or in defineMockData, and read the rest from the request.`
    : message
}

const mentionsIn = onceForEach((written: WrittenMocks) => new Mentions(written))

/** The file and line of a text's nth mention, counted from 0, or of its last. */
export function placeOfMention(file: string, source: string, text: string, nth: number): string | undefined {
  const line = lineOfMention(source, text, nth)
  return line === undefined ? undefined : `${file}:${line}`
}

/** Points from mocks and stacks into the user's files. Nothing here is worked out until a message needs it. */
export class Locator implements SourceLocator {
  readonly #root: string
  readonly #graph: ModuleGraph
  readonly #lines = new WeakMap<Error, string | undefined>()
  readonly #written: (name: string) => WrittenMocks | undefined

  constructor(root: string, graph: ModuleGraph, written: (name: string) => WrittenMocks | undefined) {
    this.#root = root
    this.#graph = graph
    this.#written = written
  }

  /** How a file is named to the user: from the root, with forward slashes on every system. */
  nameOf(id: string): string {
    const file = id.endsWith(LOADED) ? id.slice(0, -LOADED.length) : id
    const isBelow = file.startsWith(this.#root) && file[this.#root.length] === sep
    return (isBelow ? file.slice(this.#root.length + 1) : relative(this.#root, file)).replaceAll(sep, '/')
  }

  placeOf({ file, position }: Pick<Mock, 'file' | 'position'>): string {
    const written = this.#written(file)
    const definition: WithTraits<object> | undefined = written?.definitions[position]
    if (!written || !definition) return file
    const { stack, place } = definition[TRAITS] ?? {}
    const traced = place ?? (stack && this.#lineOf(stack))
    if (traced) return traced
    const line = mentionsIn(written).lineOf(position)
    return line === undefined ? file : `${file}:${line}`
  }

  /** The names of the loaded files that the error's stack passes through. */
  filesIn(error: unknown): string[] {
    return framesOf(error).flatMap(({ file }) => (this.#graph.find(file) ? [this.nameOf(file)] : []))
  }

  explain(error: unknown, fallback: string): string {
    const places = error instanceof SourceError ? [error] : this.#placesIn(error)
    const [first, ...callers] = places
    const message = withRemedy(messageOf(error))
    if (!first) return `${fallback}: ${message}`
    const show = ({ file, position }: (typeof places)[number]): string =>
      position ? `${this.nameOf(file)}:${position.line}:${position.column + 1}` : this.nameOf(file)
    return [
      `${show(first)}: ${message}`,
      ...(first.position ? [codeFrame(first.source, first.position)] : []),
      ...callers.map((caller) => `    at ${show(caller)}`),
    ].join('\n')
  }

  #lineOf(stack: Error): string | undefined {
    if (!this.#lines.has(stack)) {
      const [first] = this.#placesIn(stack)
      this.#lines.set(stack, first?.position && `${this.nameOf(first.file)}:${first.position.line}`)
    }
    return this.#lines.get(stack)
  }

  #placesIn(error: unknown): Pick<SourceError, 'file' | 'source' | 'position'>[] {
    return framesOf(error).flatMap((frame) => {
      const node = this.#graph.find(frame.file)
      const compiled = (node?.instance ?? node?.lastGood)?.compiled
      return compiled
        ? [{ file: frame.file, source: compiled.source, position: originalPosition(compiled, frame) }]
        : []
    })
  }
}
