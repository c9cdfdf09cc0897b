/** What a file's name under the routes folder says. */
export interface RouteName {
  /** More than one when the file also answers under its full name. */
  urls: string[]
  method: string
  scene: string | undefined
  status: number | undefined
  /** In lower case, without the dot. */
  extension: string
  kind: 'code' | 'data' | 'bytes'
}

/** The one folder with a dot that URLs have, as OpenID Connect's do. */
export const WELL_KNOWN = '.well-known'

const METHOD = 'get|post|put|patch|delete|head|options'
// `logo@2x.png` is an image, not a scene.
const SCENE = String.raw`(?:@(?!\d+(?:\.\d+)?x$)([^.@]+))`
const WITH_METHOD = new RegExp(String.raw`^(?:(.*)\.)?(${METHOD})${SCENE}?(?:\.([2-5]\d\d))?${SCENE}?$`, 'is')
const WITHOUT_METHOD = new RegExp(`^(.*?)${SCENE}?$`, 's')

function toUrlSegment(name: string): string {
  return name.replace(
    /\[\[(\.\.\.)?([^[\]"\\]+)\]\]|\[(\.\.\.)?([^[\]"\\]+)\]|[:*?+()[\]{}!\\%]/g,
    (text, ...parts: (string | undefined)[]) => {
      const [optionalRest, optional, rest, required] = parts
      const parameter = optional ?? required
      if (parameter === undefined) return text === '%' ? '%25' : `\\${text}`
      const isLast = name.endsWith(text) && /^[a-z_]\w*$/i.test(parameter)
      const token = `${(optionalRest ?? rest) ? '*' : ':'}${isLast ? parameter : `"${parameter}"`}`
      return optional ? `{${token}}` : token
    },
  )
}

function toUrl(names: string[]): string {
  return names.map((name) => `/${toUrlSegment(name)}`.replace(/^\/\{(.*)\}$/, '{/$1}')).join('') || '/'
}

/** Reads a path from the routes folder, such as `api/users/[id].get@empty.json`. Nothing if it is not a route. */
export function parseRouteName(path: string): RouteName | undefined {
  const folders = path.normalize('NFC').split('/')
  const file = folders.pop()!
  if (
    [...folders, file].some((name) => /^[_.]/.test(name) && name !== WELL_KNOWN) ||
    /\.mock\.|~$|^(?:thumbs\.db|desktop\.ini)$/i.test(file)
  )
    return undefined

  const dot = file.search(/\.[^.\]]+$/)
  const extension = dot === -1 ? '' : file.slice(dot + 1).toLowerCase()
  const stem = dot === -1 ? file : file.slice(0, dot)
  const kind = /^(?:[cm]?[jt]s|[jt]sx)$/.test(extension)
    ? 'code'
    : /^(?:json5?|ya?ml)$/.test(extension)
      ? 'data'
      : 'bytes'
  const urlOf = (name: string | undefined): string =>
    toUrl(name === undefined || name === 'index' ? folders : [...folders, name])

  const [, name, method, sceneBefore, status, sceneAfter] = WITH_METHOD.exec(stem) ?? []
  // `POST.json` is a method, but `post.json` is a blog's.
  if (method && (name !== undefined || method === method.toUpperCase())) {
    const scene = sceneBefore ?? sceneAfter
    return {
      urls: [urlOf(name)],
      method: method.toUpperCase(),
      scene,
      status: status ? Number(status) : undefined,
      extension,
      kind,
    }
  }
  if (kind === 'code') return undefined
  const [, plain, scene] = WITHOUT_METHOD.exec(stem)!
  const urls = dot === -1 ? [urlOf(plain)] : [urlOf(plain), toUrl([...folders, plain + file.slice(dot)])]
  return { urls, method: 'GET', scene, status: undefined, extension, kind }
}
