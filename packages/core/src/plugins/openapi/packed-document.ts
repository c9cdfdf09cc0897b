import type { DocumentSource } from './library.ts'

/** A local document with the files that it refers to, by their names. `refs` says where each address leads. */
export interface PackedDocument {
  main: string
  files: Record<string, { root: unknown; refs: [address: string, name: string][] }>
}

export const REMOTE = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i

export function readPacked({ main, files }: PackedDocument): Pick<DocumentSource, 'file' | 'root' | 'read'> {
  return {
    file: main,
    root: files[main]!.root,
    read(address, from) {
      const file = files[from]!.refs.find(([written]) => written === address)?.[1]
      if (file !== undefined) return { file, root: files[file]!.root }
      throw new Error(
        REMOTE.test(address)
          ? 'which is remote, and nothing is fetched. Save that file beside the document.'
          : 'whose file cannot be read.',
      )
    },
  }
}
