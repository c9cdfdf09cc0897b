import type { DialectName } from './options.ts'

const same = <Value>(value: Value): Value => value

/** What mock files import from each tool, so that it need not be installed. */
export const STAND_INS: Record<DialectName, { specifiers: RegExp; exports: object }> = {
  'vite-plugin-mock': {
    specifiers: /^vite-plugin-mock(?:\/|$)/,
    exports: {
      defineMockModule: same,
      createProdMockServer(): never {
        throw new Error('createProdMockServer() is for a browser page. Add this file to the exclude option.')
      },
    },
  },
  'vite-plugin-fake-server': {
    specifiers: /^vite-plugin-fake-server(?:\/|$)/,
    exports: { defineFakeRoute: same },
  },
  umi: { specifiers: /^(?:umi|@umijs\/max|@alipay\/bigfish)$/, exports: { defineMock: same } },
}

/** The exports of a tool's own module, if that is what the specifier names. */
export function standIn(specifier: string): object | undefined {
  return Object.values(STAND_INS).find(({ specifiers }) => specifiers.test(specifier))?.exports
}
