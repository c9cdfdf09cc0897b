import { isMessage, toBinary } from '@bufbuild/protobuf'
import type { ConnectError } from '@connectrpc/connect'
import { fitting, messageFrom, Misfit } from './answer-messages.ts'
import { jsonFormOf } from './json-form.ts'
import { hasOwnJson, isRecord, RAW, typeNameIn, type Schema } from './schema.ts'
import { base64Decode } from '@bufbuild/protobuf/wire'

export type Detail = Extract<ConnectError['details'][number], { type: string }>

function unknownType(name: string, { registry, tools }: Schema): Misfit {
  const usual = ['BadRequest', 'ErrorInfo', 'RetryInfo', 'QuotaFailure', 'PreconditionFailure']
  const names = [...registry].flatMap((type) => (type.kind === 'message' ? type.typeName : []))
  names.push(...usual.map((each) => `google.rpc.${each}`))
  const nearest = names.find((each) => each.endsWith(`.${name}`)) ?? tools.nearestName(name, names)
  const hint = nearest ? `Did you mean "${nearest}"?` : 'Add its file to the proto option.'
  return new Misfit(`is a "${name}", which is no type of the proto files. ${hint}`, 'detail')
}

function detailOf(schema: Schema, item: unknown): Detail {
  const { '@type': url = isMessage(item) && item.$typeName, ...fields } = isRecord(item) ? item : {}
  if (typeof url !== 'string')
    throw new Misfit('names no type. Add one, such as "@type": "google.rpc.BadRequest".', 'detail')
  const type = typeNameIn(url)
  if (typeof fields[RAW] === 'string') return { type, value: base64Decode(fields[RAW]) }
  const desc = schema.registry.getMessage(type)
  if (!desc) throw unknownType(type, schema)
  return fitting(schema, desc, 'detail', () => {
    const message = messageFrom(
      schema,
      desc,
      isMessage(item) ? item : hasOwnJson(desc) ? fields.value : fields,
    )
    return { type, value: toBinary(desc, message), debug: jsonFormOf(desc, message, schema.registry) }
  })
}

/** An error's details, each written as an `Any` is. Throws a `Misfit`. */
export function detailsOf(schema: Schema, written: unknown): Detail[] {
  return [written ?? []].flat().map((item) => detailOf(schema, item))
}
