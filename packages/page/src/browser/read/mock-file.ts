import type { Eventually } from '@mockdock/core/modules/base/eventually'
import { fileMocks, type RunningPlugin } from '@mockdock/core/modules/sources/code/file-mocks'
import type { MockFile } from '@mockdock/core/modules/sources/plugin-runtime'

export interface Loaded {
  exports: unknown
}

/** The build writes only what a file needs. */
export interface MockFileSteps extends Partial<Pick<MockFile, 'order' | 'env'>> {
  plugins?: RunningPlugin[]
  /** The plugins' optional imports that are installed. */
  imports?: Record<string, () => Eventually<Loaded>>
  expand?(this: void, resource: object): object[]
}

/** The build has reported what is wrong with it, and left out a plugin that would not have been asked. */
export async function readMockFile(
  loading: Eventually<Loaded>,
  steps: MockFileSteps = {},
): Promise<object[]> {
  const { order = [], env = {}, plugins = [], imports = {}, expand = (resource) => [resource] } = steps
  const file: MockFile = {
    exports: (await loading).exports,
    order,
    env,
    name: '',
    isData: false,
    report() {},
    placeOf: () => '',
    import: async (specifier) => imports[specifier]?.(),
    wait: (_reason, waiting) => waiting,
  }
  return (await fileMocks(file, plugins, expand)).definitions
}
