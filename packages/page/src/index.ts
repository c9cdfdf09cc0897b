// What the adapters need to put the mocks into a page. It is bundled with them; this is not for users.
import type * as pageTools from './site/index.ts'

export type { BrowserBuild } from './build/build-browser.ts'
export { previewsPageMocks } from './site/preview.ts'
export type { SitePages } from './site/site-pages.ts'
export { emitPageMocks } from './site/webpack-plugin.ts'
export type { EmittingCompiler } from './site/webpack-types.ts'

/** What builds the mocks for the page, and adds them to a site. The code for it is loaded only now. */
export const loadPageTools = (): Promise<typeof pageTools> => import('./site/index.ts')
