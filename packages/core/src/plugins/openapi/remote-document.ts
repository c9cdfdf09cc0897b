import type { DocumentSource } from './library.ts'
import { isDocumentUrl } from './options.ts'

/** A fetched document with the files that it refers to. It holds no header, password or query of the option. */
export interface RemoteCopy {
  /** The key of the document itself. */
  main: string
  /** By the URL that is asked for. `url` is where redirects led, and what the file's own `$ref`s start from. */
  files: Record<string, { url: string; root: unknown }>
}

/** Where a `$ref` leads, if that is on the origin of the file that holds it. */
export function refUrl(address: string, from: string): string | undefined {
  const url = URL.parse(address, from)
  const isOwn = url && isDocumentUrl(url.href) && url.origin === new URL(from).origin
  return isOwn ? url.origin + url.pathname + url.search : undefined
}

/** Reads `$ref`s from the copy alone, so none can reach the disk. */
export function readCopy({ main, files }: RemoteCopy): Pick<DocumentSource, 'file' | 'root' | 'read'> {
  const fileAt = (url: string): { file: string; root: unknown } => {
    const found = files[url]
    if (!found) throw new Error('which could not be fetched.')
    return { file: found.url, root: found.root }
  }
  return {
    ...fileAt(main),
    read(address, from) {
      const url = refUrl(address, from)
      if (!url) throw new Error("which is not on the document's origin, and is not followed.")
      return fileAt(url)
    },
  }
}
