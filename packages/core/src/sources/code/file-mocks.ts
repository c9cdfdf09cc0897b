import { isHandler } from '../msw/handler.ts'
import { exportedMocks } from './exported-mocks.ts'

/** The definitions that a mock file exports, besides its MSW handlers. `expand` gives those of a `resource`. */
export function fileMocks(
  exports: unknown,
  order: readonly string[],
  expand: (written: object) => object[],
): object[] {
  return exportedMocks(exports, order)
    .filter((found) => !isHandler(found))
    .flatMap((definition) => ('resource' in definition ? expand(definition) : definition))
}
