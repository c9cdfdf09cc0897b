import type { Slot } from '../engine/state.ts'
import type { HttpRequest, HttpResponse } from '../model/http.ts'

/** Where the stand-in page lies while modules load, which may be before a server has a port. */
export const PAGE_ORIGIN = 'http://localhost'

/** Runs `task` with the stand-in page at the address of the real one that sent the request, and with its cookies. */
export type Visit = <Result>(
  request: HttpRequest,
  response: HttpResponse,
  task: () => Promise<Result>,
) => Promise<Result>

/** It has a `visit` once a module of this state could read the page. In a browser it never does. */
export const PAGE_VISITS: Slot<{ visit?: Visit }> = () => ({})
