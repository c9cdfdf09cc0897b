import type { Eventually } from '../../base/eventually.ts'
import { fileMocks } from '../../sources/code/file-mocks.ts'

export interface Loaded {
  exports: unknown
}

/** The build writes only the steps that a file needs. */
export interface MockFileSteps {
  /** The names of its exports, as they were written. */
  order?: string[]
  translate?(this: void, exports: unknown): Promise<object>
  expand?(this: void, resource: object): object[]
  handlers?(this: void, exports: unknown, order: string[]): object[]
}

export async function readMockFile(
  loading: Eventually<Loaded>,
  { order = [], translate, expand = (resource) => [resource], handlers }: MockFileSteps = {},
): Promise<object[]> {
  const { exports } = await loading
  return [
    ...fileMocks(translate ? await translate(exports) : exports, order, expand),
    ...(handlers?.(exports, order) ?? []),
  ]
}
