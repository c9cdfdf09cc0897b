import type { Run } from '@mockdock/page/stories'
import { listMocks, listScenes, readParameters, type StoryMocks, type Wanted } from './parameters.ts'
import { startRun } from './start-run.ts'
import type { StoryContext } from './story-context.ts'
import { followDocsPage, showInFrame } from './story-frame.ts'

/** `mockdock` in the context of a loader, a `beforeEach` or a play function. Later calls wait for each change. */
export interface StoryControl {
  /** Adds mocks that answer before all earlier ones. */
  use(...mocks: StoryMocks[]): Promise<void>
  setScenes(scenes: string | readonly string[]): Promise<void>
}

/** A story from its mount until it is left or remounted. */
interface Mount {
  wanted: Wanted
  /** Nothing if another story of its docs page has the page's mocks. */
  run?: Run
  isFramed?: boolean | undefined
}

/** The story whose mocks answer the page's calls. */
interface Owner extends Required<Pick<Mount, 'wanted' | 'run'>> {
  /** Whether it is still on a docs page. */
  isInDocs(): boolean
  /** Its parameters have taken effect. */
  ready: Promise<unknown>
  /** Its loaders and `beforeEach` have ended, and so have added what they will. */
  rendering: Promise<true>
}

/** How long a story of a docs page waits for the first one's loaders, before it takes a frame. */
const PATIENCE_MS = 1000

const mounts = new WeakMap<AbortSignal, Mount>()
let owner: Owner | undefined

const isSameList = (a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean =>
  a?.length === b?.length && (a ?? []).every((item, index) => item === b![index])

const isSame = (a: Wanted, b: Wanted): boolean =>
  isSameList(a.scenes, b.scenes) && isSameList(a.mocks, b.mocks)

function takePage(context: StoryContext, wanted: Wanted): Owner {
  const { renderToCanvas, abortSignal, canvasElement, viewMode } = context
  const run = startRun()
  const ready = Promise.all([wanted.scenes && run.setScenes(wanted.scenes), run.use(wanted.mocks)])
  const rendering = new Promise<true>((resolve) => {
    context.renderToCanvas = () => (resolve(true), renderToCanvas())
  })
  // The next docs page mounts its stories before those of the last are aborted.
  const isInDocs = (): boolean => viewMode === 'docs' && !abortSignal.aborted && canvasElement.isConnected
  return { wanted, run, isInDocs, ready, rendering }
}

function mount(context: StoryContext): Mount {
  const wanted = readParameters(context.parameters)
  if (context.viewMode !== 'docs' || !owner?.isInDocs()) return (owner = takePage(context, wanted))
  return { wanted, isFramed: isSame(wanted, owner.wanted) ? undefined : true }
}

function controlOf({ wanted, run }: Mount): StoryControl {
  return {
    async use(...given) {
      const mocks = listMocks(given)
      wanted.mocks = [...mocks, ...wanted.mocks]
      await run?.use(mocks)
    },
    async setScenes(given) {
      const scenes = (wanted.scenes = listScenes(given))
      await run?.setScenes(scenes)
    },
  }
}

async function fitsPage({ wanted }: Mount, { ready, rendering, wanted: owners }: Owner): Promise<boolean> {
  await ready.catch(() => {})
  const late = new Promise<false>((resolve) => setTimeout(resolve, PATIENCE_MS, false))
  return (await Promise.race([rendering, late])) && isSame(wanted, owners)
}

/** A later story of a docs page shares the first one's mocks if it wants the same, and gets a frame otherwise. */
function joinDocsPage(story: Mount, context: StoryContext): void {
  const { renderToCanvas } = context
  // Its loaders and hooks run in the frame. Here their calls would reach another story's mocks.
  if (story.isFramed) context.abortSignal = AbortSignal.abort()
  context.renderToCanvas = async () => {
    story.isFramed ??= !(await fitsPage(story, owner!))
    return story.isFramed ? showInFrame(context) : renderToCanvas()
  }
}

/** The loader. It acts before it first waits, so the calls of the project's other loaders are the story's too. */
export async function loadStory(context: StoryContext): Promise<void> {
  followDocsPage(context)
  const story = mounts.get(context.abortSignal) ?? mount(context)
  mounts.set(context.abortSignal, story)
  const control = controlOf(story)
  // `msw.use()` is how the stories of msw-storybook-addon 3 add their handlers.
  Object.assign(context, { mockdock: control, msw: context.msw ?? control })
  if (story === owner) await owner.ready
  else if (!story.run) joinDocsPage(story, context)
}
