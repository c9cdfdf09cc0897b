import type { ResolvedConfig } from 'vite'

/** A framework whose Vite output is a scratch folder or is published. */
interface Framework {
  /** A Vite plugin that only this framework adds. */
  plugin: string
  /** The one environment that writes, where each has a plugin instance or a config of its own. */
  writer?: string
  /** Whether a `build.dist` starts beside the output, and not in the project. */
  keepsOutput?: true
  /** What to do instead, where the files for the page would not be published. */
  withoutPageMocks?: string
}

const FRAMEWORKS: Framework[] = [
  // First, since it also runs the plugins of the app's own framework.
  { plugin: 'storybook:code-generator-plugin' },
  { plugin: 'astro:scripts' },
  {
    plugin: 'nuxt:vite-public-dir-resolution',
    writer: 'client',
    withoutPageMocks: `build.target 'browser' has no effect in Nuxt, which publishes only its own assets. After "nuxt generate", run: mockdock build --target browser --out-dir .output/public`,
  },
  { plugin: 'react-router', writer: 'client', keepsOutput: true },
  { plugin: 'vite-plugin-sveltekit-compile', writer: 'ssr' },
]

export function frameworkOf({ plugins }: ResolvedConfig): Framework | undefined {
  return FRAMEWORKS.find(({ plugin }) => plugins.some(({ name }) => name === plugin))
}
