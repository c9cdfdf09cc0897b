import { createRequire } from 'node:module'
import type * as Yaml from 'js-yaml'

const require = createRequire(import.meta.url)

let library: typeof Yaml | undefined

/** Loaded on first use. */
export const yamlLibrary = (): typeof Yaml => (library ??= require('js-yaml') as typeof Yaml)

/** Throws the file's error, at this offset in its text. */
export type Fail = (message: string, offset?: number) => never

export const UNQUOTED_BRACES = 'YAML reads an unquoted {{ … }} as a map. Put it in quotes.'
