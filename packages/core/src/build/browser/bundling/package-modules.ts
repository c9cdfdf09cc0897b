import { readFile } from 'node:fs/promises'
import type * as Esbuild from 'esbuild'
import { tokenize, type Token } from '../../../project/compile/find-calls.ts'
import { applyEdits } from './code-edits.ts'
import { holderImports, packageGlobals, PROCESS } from './page-globals.ts'

/** What esbuild itself writes for a browser. */
const NODE_ENV = { 'process.env.NODE_ENV': '"production"' }

/** It names `Buffer` in a branch that a browser never takes, and is in every page that keeps a value. */
const PORTABLE = /[\\/]node_modules[\\/]devalue[\\/]/

async function normalize(esbuild: typeof Esbuild, text: string, define = {}): Promise<string | undefined> {
  const options = { define, charset: 'utf8', legalComments: 'inline', logLevel: 'silent' } as const
  // The bundle names a syntax error's place better.
  return esbuild.transform(text.replace(/^#!/, '//'), options).then(
    ({ code }) => code,
    () => undefined,
  )
}

export async function packageTokens(esbuild: typeof Esbuild, file: string): Promise<Token[]> {
  return tokenize((await normalize(esbuild, await readFile(file, 'utf8'))) ?? '')
}

/** A package's file with the globals that it relies on, if there are any. It gets no env value of its own. */
export async function withPageGlobals(esbuild: typeof Esbuild, file: string): Promise<string | undefined> {
  if (PORTABLE.test(file)) return undefined
  const text = await readFile(file, 'utf8')
  const globals = packageGlobals(text)
  if (Object.keys(globals).length === 0) return undefined
  const code = await normalize(esbuild, text, { ...globals, ...NODE_ENV })
  if (code === undefined) return undefined
  const tokens = tokenize(code)
  const calls = tokens
    .filter(({ value }) => value === PROCESS)
    .map(({ start }) => ({ start, end: start + PROCESS.length, text: `${PROCESS}()` }))
  return holderImports(tokens) + applyEdits(code, calls)
}
