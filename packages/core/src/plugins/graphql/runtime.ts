import { nearestName } from '../../base/nearest-name.ts'
import { isDeclaredMock } from '../../model/define-mock.ts'
import type { Loaded, MockFile, Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import { RowRegistry } from '../../sources/rows/row-registry.ts'
import { SUBSCRIPTIONS, type ServedSchema } from './graphql-call.ts'
import {
  GraphqlMocks,
  RESOLVERS_CALL,
  type Report,
  type WrittenOperation,
  type WrittenResolvers,
} from './graphql-mocks.ts'
import type { GraphqlLibrary, SchemaData } from './library.ts'
import { restate } from './restate.ts'
import { ADDED_RULES, ADDED_STEP_RULES, MOCK_RULES } from './rules.ts'

export interface GraphqlSettings {
  url: string
  hasSchema: boolean
}

const NO_SCHEMA =
  "resolvers, but the graphql option names no schema. Set it, as in graphql: './schema.graphql'."

/** Every sandbox shares one version's schema. */
const opened = new WeakMap<Loaded<SchemaData>, ServedSchema>()

const isOperation = (value: object): value is WrittenOperation => 'graphql' in value
const isResolvers = (value: object): value is WrittenResolvers =>
  'resolvers' in value && isDeclaredMock(value)

export function createRuntime(context: RuntimeContext<GraphqlSettings>): Runtime<SchemaData> {
  const { settings, states, importLibrary, serveInner } = context
  const mocks = new GraphqlMocks(settings.url)
  /** The files that have given a GraphQL mock. */
  const files = new Set<string>()
  let served = states.current

  async function open(loaded: Loaded<SchemaData> | undefined): Promise<void> {
    if (!loaded) return
    const library = (await importLibrary()) as GraphqlLibrary
    if (!opened.has(loaded)) opened.set(loaded, library.openSchema(loaded.data, { nearestName }))
    mocks.schema = opened.get(loaded)
  }

  function expand(definitions: readonly object[], file: MockFile): object[] {
    const mentions = new Map<string, number>()
    const reportOn = ({ enabled }: WrittenOperation | WrittenResolvers, text: string): Report => {
      const nth = mentions.get(text) ?? 0
      mentions.set(text, nth + 1)
      return (level, issue) => {
        if (enabled !== false) file.report(level, `${file.placeOf(text, nth)} has ${issue}`)
      }
    }
    files.add(file.name)
    return definitions.flatMap((written) => {
      if (isOperation(written)) return mocks.operation(written, reportOn(written, String(written.graphql)))
      if (!isResolvers(written)) return written
      const report = reportOn(written, RESOLVERS_CALL)
      if (!settings.hasSchema) report('error', NO_SCHEMA)
      else if (!mocks.schema) report('warn', 'resolvers, which are not served until the schema loads.')
      return mocks.schema ? mocks.resolvers(written, report) : []
    })
  }

  return {
    async mocks({ loaded, name, values }) {
      await open(loaded)
      const schema = mocks.schema!
      schema.storeIn ??= RowRegistry.of(values).provide(name, schema.rowType)
      files.add(name)
      return [mocks.fallback(), ...(loaded.data.hasSubscriptions ? [mocks.socket(serveInner)] : [])]
    },
    isMock: (value) =>
      typeof value.graphql === 'string' && ['data', 'errors', 'sequence'].some((field) => field in value),
    expand: (definitions, file, loadData) =>
      definitions.some((each) => isOperation(each) || isResolvers(each))
        ? loadData()
            .then(open)
            .then(() => expand(definitions, file))
        : undefined,
    onChange(names) {
      if (served !== states.current || names.some((name) => files.has(name)))
        for (const interrupt of served.peek(SUBSCRIPTIONS) ?? []) interrupt()
      served = states.current
    },
    addable: {
      takes: isOperation,
      rules: ADDED_RULES,
      stepRules: ADDED_STEP_RULES,
      fileRules: MOCK_RULES,
      define: (given, refuse) =>
        mocks.operation(given as WrittenOperation, (_level, issue) => refuse(issue))[0]!,
      restate: (mock) => restate(mock, settings.url),
    },
  }
}
