import type { DialectName, MockServerPluginOptions } from './options.ts'

const CODE = '{js,ts,cjs,mjs,cts,mts}'
const OWN_FILES = '**/*.mock.{js,ts,cjs,mjs,cts,mts,json,json5,yaml,yml}'

const DIALECT_FILES: Record<DialectName, string[]> = {
  'vite-plugin-mock': [`**/[^_]*.${CODE}`],
  'vite-plugin-fake-server': [`**/*.fake.${CODE}`],
  umi: [`**/*.${CODE}`, `src/pages/**/_mock.${CODE}`],
}

/** The `dir` option, or its default. */
export function mockDirOf({ dir, dialect }: Pick<MockServerPluginOptions, 'dir' | 'dialect'>): string {
  return dir ?? (dialect === 'vite-plugin-fake-server' ? 'fake' : 'mock')
}

/** The default of `include`. Our own files load beside a tool's, so a folder can move over bit by bit. */
export function defaultIncludeOf(dialect: DialectName | undefined): string[] {
  return dialect ? [...DIALECT_FILES[dialect], OWN_FILES, '!**/*.d.{ts,cts,mts}'] : [OWN_FILES]
}
