import { rule } from '../../base/field-rules.ts'
import { coreModule } from '../../node/core-module.ts'
import type { BuiltIn } from '../built-in.ts'
import { findFakeServer, findUmi, findVitePluginMock } from './find-tool.ts'
import { DIALECT_NAMES, type DialectName } from './options.ts'
import * as runtime from './runtime.ts'
import { STAND_INS } from './stand-ins.ts'

const CODE = '{js,ts,cjs,mjs,cts,mts}'

const FILES: Record<DialectName, string[]> = {
  'vite-plugin-mock': [`**/[^_]*.${CODE}`],
  'vite-plugin-fake-server': [`**/*.fake.${CODE}`],
  umi: [`**/*.${CODE}`, `src/pages/**/_mock.${CODE}`],
}

/** Reads the files of other mock plugins as those do. */
export const dialects: BuiltIn = {
  rules: {
    dialect: rule(`one of ${DIALECT_NAMES.map((name) => `"${name}"`).join(', ')}`, (value) =>
      DIALECT_NAMES.some((name) => name === value),
    ),
  },
  mockDir: ({ dialect }) => (dialect === 'vite-plugin-fake-server' ? 'fake' : undefined),
  findTools: (project, { dialect }) =>
    [findVitePluginMock, findFakeServer, findUmi]
      .map((find) => find(project))
      .map(
        (tool) =>
          tool && { ...tool, isConfigured: dialect !== undefined && tool.options.dialect === dialect },
      ),
  plugins: ({ dialect }) =>
    dialect
      ? [
          {
            runtime: { path: coreModule('plugins/dialects/runtime'), exports: runtime },
            settings: dialect,
            include: [...FILES[dialect], '!**/*.d.{ts,cts,mts}'],
            standsIn: (specifier) => STAND_INS[dialect].specifiers.test(specifier),
            ...(dialect === 'vite-plugin-mock' && {
              optionalImports: { [runtime.MOCK_JS]: runtime.NO_MOCK_JS },
              givesEnv: true,
            }),
          },
        ]
      : [],
}
