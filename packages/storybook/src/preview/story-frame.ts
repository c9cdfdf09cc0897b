import type { StoryContext } from './story-context.ts'

type Settings = Pick<StoryContext, 'args' | 'globals'>
type StoryFrame = HTMLIFrameElement & { mockdockSettings?: Settings }

/** A story's router may change it later. */
const PREVIEW_PATH = globalThis.location?.pathname

function fitToContent(frame: HTMLIFrameElement, holder: HTMLElement): void {
  const body = frame.contentDocument?.body
  if (!body) return
  // The docs page has its own margins, and a full-screen layout would grow with the frame.
  Object.assign(body.style, {
    margin: '0',
    padding: '0',
    minHeight: '0',
    display: 'flow-root',
    background: 'none',
  })
  new ResizeObserver(() => {
    // Measured in a frame that fits, a story that is taller than `100vh` would grow for ever.
    frame.style.height = '100vh'
    holder.style.height = `${Math.ceil(body.getBoundingClientRect().height)}px`
    frame.style.height = '100%'
  }).observe(body)
}

/** Shows a story of a docs page in a page of its own, since a call does not tell which story made it. */
export function showInFrame({
  id,
  name,
  args,
  initialArgs,
  globals,
  parameters,
  canvasElement,
}: StoryContext): void {
  const frame: StoryFrame = document.createElement('iframe')
  const changed = Object.entries(args).filter(
    ([key, value]) => value !== initialArgs[key] && typeof value !== 'function',
  )
  frame.mockdockSettings = { args: Object.fromEntries(changed), globals }
  frame.title = name
  frame.loading = 'lazy'
  // `embed` keeps it from running its play function, as a docs page does.
  frame.src = `${PREVIEW_PATH}?${new URLSearchParams({ id, viewMode: 'story', embed: 'true' }).toString()}`
  frame.style.cssText = 'display: block; width: 100%; border: 0'
  const holder = document.createElement('div')
  holder.style.minHeight = parameters.docs?.story?.height ?? ''
  holder.append(frame)
  frame.addEventListener('load', () => fitToContent(frame, holder))
  canvasElement.replaceChildren(holder)
}

/** In such a frame, gives the story the controls and the toolbar of the docs page. */
export function followDocsPage(context: StoryContext): void {
  const settings = (globalThis.frameElement as StoryFrame | null | undefined)?.mockdockSettings
  if (!settings) return
  context.args = { ...context.args, ...settings.args }
  context.globals = { ...context.globals, ...settings.globals }
}

/** A play function could not reach into such a frame, so a story that plays on a docs page gets Storybook's own. */
export function frameAutoplay({ parameters }: Pick<StoryContext, 'parameters'>): object {
  const { docs, mockdock, msw } = parameters
  if (docs?.story?.autoplay && (mockdock ?? msw))
    parameters.docs = { ...docs, story: { ...docs.story, inline: false } }
  return {}
}
