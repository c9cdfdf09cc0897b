import type { IncomingMessage } from 'node:http'
import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import { SANDBOX_HEADER } from '../../node/sandbox-id.ts'
import { controlRoutes, type ControlParts, type Routes } from '../../observers/inspector/control-api.ts'
import type { Sandboxes } from './sandboxes.ts'

function ownRoutes(sandboxes: Sandboxes | undefined): Routes {
  return {
    sandboxes: { GET: () => sandboxes?.list() ?? [] },
    'sandboxes/:id': {
      DELETE: async ({ id }) => {
        if (!sandboxes?.find(id))
          throw new HttpError(
            404,
            `There is no sandbox ${showValue(id)}. GET /__mock/api/sandboxes lists them.`,
          )
        await sandboxes.drop(id)
        return {}
      },
    },
  }
}

/** The control API: `routes` act on the shared state, and `routesFor` gives those that a call means. */
export function controlWithSandboxes(
  parts: ControlParts,
  sandboxes: Sandboxes | undefined,
): { routes: Routes; routesFor(this: void, request: IncomingMessage, route: string): Promise<Routes> } {
  const routes = { ...controlRoutes(parts), ...ownRoutes(sandboxes) }
  return {
    routes,
    async routesFor(request, route) {
      const id = request.headers[SANDBOX_HEADER]?.toString()
      if (id === undefined || route.startsWith('sandboxes')) return routes
      // A reset that was meant for one test must not reach them all.
      if (!sandboxes)
        throw new HttpError(
          409,
          'This call names a sandbox, but they are off. Set the option sandboxes: true.',
        )
      const sandbox = sandboxes.open(id)
      sandbox.touch()
      const { files } = sandbox
      await (route.startsWith('state') ? files.ensureValues() : files.ensure([]))
      return controlRoutes({ ...parts, states: sandbox, values: files.mocks.values, onReset: () => {} })
    },
  }
}
