import * as posix from './posix-path.ts'

export {
  basename,
  delimiter,
  dirname,
  extname,
  format,
  isAbsolute,
  join,
  normalize,
  parse,
  relative,
  resolve,
  sep,
  toNamespacedPath,
} from './posix-path.ts'
export { posix }
export default { ...posix, posix }
