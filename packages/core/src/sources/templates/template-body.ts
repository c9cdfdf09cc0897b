import { after, type Eventually } from '../../base/eventually.ts'
import { isRecord } from '../../base/field-rules.ts'
import { requestIdentity } from '../../engine/request/request-head.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'
import type { ExpressionCompiler } from './expression.ts'
import { createScope, runSeeded, type Faker } from './template-scope.ts'
import { compileTemplate, type TemplateSite } from './template.ts'

export type { Faker }

/** What the templates of one mock file can reach. */
export interface TemplateContext {
  file: string
  seed: number | string | undefined
  helpers(): object
  compiler: ExpressionCompiler
  /** In hexadecimal. It turns a seed and a request into the seed of one answer. */
  sha256(text: string): string
  include: TemplateSite['include']
  /** Called at load. The function that it returns loads faker on first use. */
  needFaker(file: string): () => Eventually<Faker>
}

const HTML =
  /^\s*<(?:!doctype html|html|head|body|main|section|article|nav|header|footer|div|p|h[1-6]|span|a|b|img|[uo]l|li|table|t[rd]|form|button|option)[\s/>]/i
const MARKUP_TYPE = /xml|html?\b|svg/i
const PLAIN_TYPE = /json|csv|plain|markdown|^text$|\b(?:txt|md)$/i

/** The text of a template that is one string of XML or HTML, written in place or in a `$file`. */
function markupOf(template: unknown, { include, file }: TemplateContext): string | undefined {
  const isIncluded =
    isRecord(template) && typeof template.$file === 'string' && !template.$file.includes('{{')
  const text = isIncluded ? include(template.$file as string, file).value : template
  return typeof text === 'string' && /^\s*</.test(text) ? text : undefined
}

/** The type that the mock states, or that markup with no stated type implies. */
function typeOf({ type, headers }: MockHttpItem, markup: string | undefined): string | undefined {
  const stated =
    isRecord(headers) && Object.entries(headers).find(([name]) => name.toLowerCase() === 'content-type')
  if (stated) return String(stated[1])
  if (type || !markup) return type
  return /^\s*<svg\b/.test(markup) ? 'svg' : HTML.test(markup) ? 'html' : 'xml'
}

function spellsJson(template: unknown, type: string | undefined): boolean {
  return (
    typeof template === 'string' && (type ? /json/i.test(type) : /^\s*(?:\{\s*"|\[\s*[{"])/.test(template))
  )
}

/** Turns a mock's `template` into its `body` and `type`. Throws a `TemplateError` if it is written wrongly. */
export function templateBody(
  definition: WithTraits<MockHttpItem>,
  context: TemplateContext,
): Pick<MockHttpItem, 'body' | 'type'> {
  const isJsonDocument = definition[TRAITS]?.isJsonDocument
  const markup = isJsonDocument ? undefined : markupOf(definition.template, context)
  const type = typeOf(definition, markup)
  const seed = definition.seed ?? context.seed
  let loadFaker: (() => Eventually<Faker>) | undefined
  const make = compileTemplate(definition.template, {
    files: [context.file],
    // `rss`, `wsdl` and many more are XML without saying so.
    escapes: markup ? !PLAIN_TYPE.test(type!) : MARKUP_TYPE.test(type ?? ''),
    isJsonText: !isJsonDocument && spellsJson(definition.template, type),
    include: context.include,
    compiler: context.compiler,
    onFaker: (file) => (loadFaker ??= context.needFaker(file)),
  })

  const fill = (request: MockRequest, faker: Faker | undefined): unknown => {
    const ownSeed =
      seed == null
        ? undefined
        : Number.parseInt(context.sha256(`${seed} ${requestIdentity(request)}`).slice(0, 8), 16)
    return runSeeded(createScope(request, context.helpers(), faker, ownSeed), make)
  }
  const quote = (value: unknown): unknown =>
    isJsonDocument && typeof value === 'string' ? JSON.stringify(value) : value
  return {
    type,
    body: (request) =>
      after(
        after(loadFaker?.(), (faker) => fill(request, faker)),
        quote,
      ),
  }
}
