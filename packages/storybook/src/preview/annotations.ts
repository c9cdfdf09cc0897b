// Storybook adds this to the preview of a project that lists the addon.
import { loadStory } from './load-story.ts'
import { reloadOnEdit } from './reload.ts'
import { frameAutoplay } from './story-frame.ts'

export interface Annotations {
  beforeAll: () => void
  loaders: ((context: any) => Promise<void>)[]
  /** The one hook that runs before a docs page reads a story's parameters. */
  argsEnhancers: ((context: any) => {})[]
}

const annotations: Annotations = {
  beforeAll: reloadOnEdit,
  loaders: [loadStory],
  argsEnhancers: [frameAutoplay],
}
export default annotations
