export const DIALECT_NAMES = ['vite-plugin-mock', 'vite-plugin-fake-server', 'umi'] as const
export type DialectName = (typeof DIALECT_NAMES)[number]

declare module '../../model/options.ts' {
  interface MockServerPluginOptions {
    /** Reads mock files as that tool does, and sets the defaults of `dir` and `include`. Default: none. */
    dialect?: DialectName
  }
}
