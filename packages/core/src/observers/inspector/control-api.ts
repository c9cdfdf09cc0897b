import { fileRoutes } from './file-routes.ts'
import { mockRoutes } from './mock-routes.ts'
import { requestRoutes } from './request-routes.ts'
import type { ControlParts, Routes } from './routes.ts'
import { stateRoutes } from './state-routes.ts'

export function controlRoutes(parts: ControlParts): Routes {
  return { ...mockRoutes(parts), ...requestRoutes(parts), ...stateRoutes(parts), ...fileRoutes(parts) }
}
