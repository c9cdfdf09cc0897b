import { coreModule } from '../../node/core-module.ts'
import type { BuiltIn } from '../built-in.ts'
import { findMsw } from './find-tool.ts'
import * as runtime from './runtime.ts'

/** Serves the MSW handlers that mock files export. It needs no option. */
export const msw: BuiltIn = {
  findTools: (project) => [findMsw(project)],
  plugins: () => [
    {
      runtime: { path: coreModule('plugins/msw/runtime'), exports: runtime },
      standsIn: (specifier, target) =>
        specifier === 'msw/browser' || (specifier === 'msw/node' && target === 'browser'),
    },
  ],
}
