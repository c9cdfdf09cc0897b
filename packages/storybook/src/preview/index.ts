// This runs in the page, so it must import nothing of Node.
import annotations from './annotations.ts'
import type { StoryControl } from './load-story.ts'
import type { MockdockParameters } from './parameters.ts'

export { defineMock } from '@mockdock/core/modules/model/define-mock'
export { defineGraphql } from '@mockdock/core/modules/plugins/graphql/define-graphql'
export type { StoryControl } from './load-story.ts'
export type { MockdockParameters, StoryMock, StoryMocks } from './parameters.ts'

// @ts-expect-error Storybook is the user's own.
declare module 'storybook/internal/csf' {
  interface Parameters {
    mockdock?: MockdockParameters
  }
  interface StoryContext {
    mockdock: StoryControl
  }
}

/** For `definePreview({ addons })` and `setProjectAnnotations`, which do not read the addons of `.storybook/main`. */
export default function mockdock(): typeof annotations {
  return annotations
}
