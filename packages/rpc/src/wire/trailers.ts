import { create, toBinary } from '@bufbuild/protobuf'
import { ConnectError } from '@connectrpc/connect'
import { setTrailerStatus } from '@connectrpc/connect/protocol-grpc'

/** A name may come several times. Joined, the values of a `-bin` name are more than some clients read. */
export type Metadata = [name: string, value: string][]

/** What gRPC suggests that a client accept in one block of metadata. */
export const MAX_METADATA = 8192
/** Kept for the code and the start of the message. */
const STATUS_ROOM = 1024
/** An `Any`'s own bytes, with the start of its type's URL. */
const DETAIL_OVERHEAD = 32

/** As HTTP/2 counts it. */
export const sizeOf = (metadata: Metadata): number =>
  metadata.reduce((sum, [name, value]) => sum + name.length + value.length + 32, 0)

export const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd')

const isStatus = (name: string): boolean => name === 'grpc-status' || name === 'grpc-message'

function statusOf({ code }: ConnectError, message: string, details: ConnectError['details']): Metadata {
  const error = new ConnectError(wellFormed(message), code)
  error.details = details
  const status = setTrailerStatus(new Headers(), error)
  // The library escapes commas and colons too, which grpc-js does not read back.
  status.set('grpc-message', encodeURI(error.rawMessage))
  return [...status]
}

/** The metadata that a thrown error brings, without what belongs to the protocol. */
function metadataOf(error: ConnectError): Metadata {
  if (error.isWireError) return []
  const merged = setTrailerStatus(new Headers(), new ConnectError('', error.code, error.metadata))
  return [...merged].flatMap(([name, joined]) =>
    (name.endsWith('-bin') ? joined.split(/, */) : [joined]).map((value): Metadata[number] => [name, value]),
  )
}

/**
 * The trailers that end a gRPC call. A client drops an error that is too large, code and all, so its message is cut
 * to `room`. What else does not fit is left out, and the message says so.
 */
export function trailersOf(error: ConnectError | undefined, written: Metadata, room: number): Metadata {
  if (!error) return [...written.filter(([name]) => !isStatus(name)), ['grpc-status', '0']]
  const own = [...written, ...metadataOf(error)].filter(
    ([name]) => !isStatus(name) && !(name === 'grpc-status-details-bin' && error.details.length > 0),
  )
  let left = room - STATUS_ROOM
  let lost = 0
  const takes = (size: number): boolean => {
    if (size <= left) left -= size
    else return !++lost
    return true
  }
  const kept = own.filter((entry) => takes(sizeOf([entry])))
  const details = error.details
    .map((each) =>
      'desc' in each
        ? { type: each.desc.typeName, value: toBinary(each.desc, create(each.desc, each.value)) }
        : each,
    )
    .filter(({ type, value }) => takes(((type.length + value.length + DETAIL_OVERHEAD) * 4) / 3))
  const note = lost > 0 ? ` (${lost} of the details and trailers did not fit in 8 KiB.)` : ''
  const characters = Array.from(error.rawMessage.slice(0, room))
  const cutTo = (length: number): Metadata => [
    ...kept,
    ...statusOf(
      error,
      characters.slice(0, length).join('') + (length < characters.length ? '…' : '') + note,
      details,
    ),
  ]
  let [fits, exceeds] = [0, characters.length + 1]
  for (let length = characters.length; exceeds - fits > 1; length = (fits + exceeds) >> 1) {
    if (sizeOf(cutTo(length)) <= room) fits = length
    else exceeds = length
  }
  return cutTo(fits)
}
