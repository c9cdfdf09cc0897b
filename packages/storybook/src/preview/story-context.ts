/** The part that we use of what Storybook gives a loader. */
export interface StoryContext {
  id: string
  name: string
  viewMode: string
  parameters: Record<string, any>
  args: Record<string, unknown>
  initialArgs: Record<string, unknown>
  globals: Record<string, unknown>
  /** It lasts until the story is left or remounted, through any change of args. */
  abortSignal: AbortSignal
  msw?: unknown
  canvasElement: HTMLElement
  renderToCanvas(this: void): Promise<void>
}
