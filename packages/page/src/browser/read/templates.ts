import { hashText } from '@mockdock/core/modules/base/hash-text'
import type { Expression } from '@mockdock/core/modules/sources/templates/expression'
import {
  templateBody,
  type Faker,
  type TemplateContext,
} from '@mockdock/core/modules/sources/templates/template-body'
import { helpersIn } from '@mockdock/core/modules/sources/templates/template-helpers'
import type { Feature } from '../serve/site.ts'
import { onFirstUse } from './assets.ts'
import { include } from './includes.ts'
import type { Loaded } from './mock-file.ts'

export interface PageTemplates extends Partial<Pick<TemplateContext, 'seed' | 'sha256'>> {
  /** By the hash of each one's body. A page may not compile code. */
  expressions: Record<string, Expression>
  importFaker?: () => Promise<Loaded>
}

let helpers = {}

/** An expression calls a helper by its bare name, and the helper may reach the others through `this`. */
export function readHelpers({ exports }: Loaded): [] {
  const given = helpersIn(exports)
  const apply = (helper: () => unknown, self: unknown, args: unknown[]): unknown =>
    Reflect.apply(helper, self ?? given, args)
  helpers = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      typeof value === 'function' ? new Proxy(value, { apply }) : value,
    ]),
  )
  return []
}

function missing(what: string): () => never {
  return () => {
    throw new Error(`This template needs ${what}, which it did not have when the mocks were built.`)
  }
}

export function useTemplates({
  expressions,
  seed,
  sha256 = missing('a seed'),
  importFaker = missing('@faker-js/faker'),
}: PageTemplates): Feature {
  const loadFaker = onFirstUse(async () => ((await importFaker()).exports as { faker: Faker }).faker)
  const context: Omit<TemplateContext, 'file'> = {
    seed,
    sha256,
    include,
    helpers: () => helpers,
    needFaker: () => loadFaker,
    compiler(body) {
      const expression = expressions[hashText(body)]
      if (!expression) throw new Error('the build did not see it, and a page cannot compile it')
      return expression
    },
  }
  return (site) => {
    site.compileTemplate = (file) => (step) => templateBody(step, { ...context, file })
  }
}
