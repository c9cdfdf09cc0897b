/** Gets the page's own `fetch` before any mock runs, so that a mock's calls never come back to the mocks. */
export const network = {} as { fetch: typeof fetch }

export default {
  fetch: (...call: Parameters<typeof fetch>): Promise<Response> => network.fetch.apply(self, call),
}
