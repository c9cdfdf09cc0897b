/** The name of the dev server. Each host's config defines it, for the app and the mocks alike. */
declare const __HOST__: string

declare module '*.css'

interface ImportMeta {
  readonly env: { DEV: boolean }
}
