import type { MockFile, Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import type { DialectContext, Translate } from './dialect.ts'
import type { DialectName } from './options.ts'
import { translateExports } from './translate-exports.ts'

export { standIn } from './stand-ins.ts'

export const MOCK_JS = 'mockjs'
export const NO_MOCK_JS =
  'The vite-plugin-mock dialect passes each response through Mock.js, which is not installed, ' +
  'so templates such as "@name" are sent as they are written. Run: npm install -D mockjs'

const DIALECTS: Record<DialectName, () => Promise<{ translate: Translate }>> = {
  'vite-plugin-mock': () => import('./vite-plugin-mock.ts'),
  'vite-plugin-fake-server': () => import('./vite-plugin-fake-server.ts'),
  umi: () => import('./umi.ts'),
}

interface MockJs {
  mock(template: unknown): unknown
}

export function createRuntime({ settings: dialect }: RuntimeContext<DialectName>): Runtime {
  // One file carries the warning.
  let warnedAt: string | undefined
  async function loadMockJs({
    name,
    report,
    import: load,
  }: MockFile): ReturnType<DialectContext['loadMockJs']> {
    const exports = (await load(MOCK_JS))?.exports as (MockJs & { default?: MockJs }) | undefined
    if (!exports && (warnedAt ??= name) === name) report('warn', NO_MOCK_JS)
    return exports && ((template) => (exports.default ?? exports).mock(template))
  }
  return {
    async translate(file) {
      const { translate } = await DIALECTS[dialect]()
      const translating = translateExports(translate, file.exports, {
        env: file.env,
        loadMockJs: () => loadMockJs(file),
        report: (level, issue) => file.report(level, `${file.name} has ${issue}`),
      })
      return file.wait('waiting for the function that it exports', translating)
    },
  }
}
