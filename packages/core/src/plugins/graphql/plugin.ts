import { createRequire } from 'node:module'
import { join } from 'node:path'
import { anything, toList } from '../../base/field-rules.ts'
import { coreModule } from '../../node/core-module.ts'
import { findLibrary, tryResolve } from '../../project/plugins/find-library.ts'
import type { BuiltIn } from '../built-in.ts'
import { findSchema } from './find-api.ts'
import { checkOption, graphqlOptions } from './options.ts'
import * as runtimeExports from './runtime.ts'

const PEERS = ['graphql', 'graphql-ws']

/** The entry of @mockdock/graphql. Throws with all that is left to install. */
function findGraphql(root: string): string {
  const require = createRequire(import.meta.url)
  const find = (): string =>
    findLibrary(root, 'graphql', '@mockdock/graphql', () => require.resolve('@mockdock/graphql'))
  const path = tryResolve(find)
  const beside = createRequire(path ?? join(root, '_'))
  const missing = path
    ? PEERS.filter((name) => !tryResolve(() => beside.resolve(name)))
    : ['@mockdock/graphql', 'graphql']
  if (missing.length > 0)
    throw new Error(
      `the graphql option needs packages that are not installed. Run: npm install -D ${missing.join(' ')}`,
    )
  return path!
}

/** Serves every operation of a GraphQL schema, and the mocks of single operations. */
export const graphql: BuiltIn = {
  rules: { graphql: anything },
  check: (options, issues) => checkOption(options.graphql, issues),
  paths: (options) => [...toList(graphqlOptions(options.graphql).schema)],
  findApi: (project, options) => (options.graphql ? undefined : findSchema(project)),
  plugins(options, root) {
    const runtime = { path: coreModule('plugins/graphql/runtime'), exports: runtimeExports }
    const given = graphqlOptions(options.graphql)
    const settings = { url: given.url ?? '/graphql', hasSchema: toList(given.schema).length > 0 }
    // `defineGraphql` needs neither a schema nor the library.
    if (!settings.hasSchema) return [{ runtime, settings }]
    const fetched = new Map<string, string>()
    return [
      {
        runtime,
        settings,
        library: () => findGraphql(root),
        // No file lies there.
        file: join(root, '(GraphQL schema)'),
        // A socket's operations must reach its own sandbox. The schema is shared all the same.
        perSandbox: true,
        load: async (project) =>
          (await import('./load-schema.ts')).loadSchema(given, findGraphql(root), project, fetched),
      },
    ]
  },
}
