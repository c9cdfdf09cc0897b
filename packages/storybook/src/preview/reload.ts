export const MOCKS_CHANGED = 'mockdock/mocksChanged'

const globals = globalThis as {
  __STORYBOOK_ADDONS_CHANNEL__?: { on(event: string, listener: () => void): void }
}

/** For webpack and Rsbuild. Vite reloads the page by itself. */
export function reloadOnEdit(): void {
  globals.__STORYBOOK_ADDONS_CHANNEL__?.on(MOCKS_CHANGED, () => location.reload())
}
