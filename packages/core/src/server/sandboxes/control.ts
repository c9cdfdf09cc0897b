import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import type { InspectorParts } from '../../node/inspector/inspector.ts'
import { SANDBOX_HEADER } from '../../node/sandbox-id.ts'
import { controlRoutes } from '../../observers/inspector/control-api.ts'
import type { ControlParts, Routes } from '../../observers/inspector/routes.ts'
import type { Sandboxes } from './sandboxes.ts'

function noSandbox(id: string): HttpError {
  return new HttpError(404, `There is no sandbox ${showValue(id)}. GET /__mock/api/sandboxes lists them.`)
}

export function sandboxesAreOff(): HttpError {
  return new HttpError(
    409,
    'This request names a sandbox, but they are off, so it would share its state with all others. Set the option sandboxes: true.',
  )
}

function ownRoutes(sandboxes: Sandboxes | undefined): Routes {
  return {
    sandboxes: { GET: () => sandboxes?.list() ?? [] },
    'sandboxes/:id': {
      DELETE: async ({ id }) => {
        if (!sandboxes) throw sandboxesAreOff()
        if (!sandboxes.find(id)) throw noSandbox(id)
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
): Pick<InspectorParts, 'routes' | 'routesFor'> {
  const routes = { ...controlRoutes(parts), ...ownRoutes(sandboxes) }
  return {
    routes,
    async routesFor(request, route, query) {
      // The header comes from the sandbox's user. The query only looks, so it neither makes one nor keeps it alive.
      const watched = query.get('sandbox') ?? undefined
      const id = watched ?? request.headers[SANDBOX_HEADER]?.toString()
      if (id === undefined || route.startsWith('sandboxes') || route === 'features') return routes
      // A reset that was meant for one test must not reach them all.
      if (!sandboxes) throw sandboxesAreOff()
      const sandbox = watched === undefined ? sandboxes.open(id) : sandboxes.find(id)
      if (!sandbox) throw noSandbox(id)
      if (watched === undefined) sandbox.touch()
      const { files, rooms } = sandbox
      await (route.startsWith('state') ? files.ensureValues() : files.ensure([]))
      return controlRoutes({
        ...parts,
        states: sandbox,
        rooms,
        values: files.mocks.values,
        onReset: () => {},
      })
    },
  }
}
