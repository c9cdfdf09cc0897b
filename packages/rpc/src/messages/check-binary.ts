import {
  ScalarType,
  type DescExtension,
  type DescField,
  type DescMessage,
  type Registry,
  fromBinary,
} from '@bufbuild/protobuf'
import { BinaryReader, WireType } from '@bufbuild/protobuf/wire'
import { AnySchema } from '@bufbuild/protobuf/wkt'
import { ConnectError } from '@connectrpc/connect'
import { costOfFields, OBJECT, TEXT, tooDeep, type Budget } from './budget.ts'
import { ANY, typeNameIn } from './schema.ts'

const MAX_DEPTH = 100
const { DOUBLE, FLOAT, FIXED32, SFIXED32, FIXED64, SFIXED64, STRING, BYTES, BOOL, INT32, UINT32, SINT32 } =
  ScalarType
const { Varint, Bit32, Bit64, LengthDelimited, StartGroup, EndGroup } = WireType
const NUMBERS = new Set([DOUBLE, FLOAT, FIXED32, SFIXED32, BOOL, INT32, UINT32, SINT32])

/** How one field is written, and what each of its values costs. */
interface Slot {
  wireType: WireType
  cost: number
  isList?: boolean
  inner?: DescMessage | Layout
}

interface Layout {
  name: string
  cost: number
  slots: Map<number, Slot>
}

function slotFor(scalar: ScalarType | undefined, inner: DescMessage | undefined): Slot {
  if (inner) return { wireType: LengthDelimited, cost: 0, inner }
  const cost = NUMBERS.has(scalar!) ? 1 : scalar === BYTES ? OBJECT : TEXT
  if (scalar === STRING || scalar === BYTES) return { wireType: LengthDelimited, cost }
  if (scalar === FLOAT || scalar === FIXED32 || scalar === SFIXED32) return { wireType: Bit32, cost }
  return { wireType: scalar === DOUBLE || scalar === FIXED64 || scalar === SFIXED64 ? Bit64 : Varint, cost }
}

function slotOf(field: DescField | DescExtension): Slot {
  const slot = slotFor(field.scalar, field.message)
  if (field.fieldKind === 'map') {
    const slots = new Map([
      [1, slotFor(field.mapKey, undefined)],
      [2, slot],
    ])
    // An entry with no value gets an empty one.
    const cost = OBJECT + (field.message ? OBJECT + costOfFields(field.message) : 0)
    return { wireType: LengthDelimited, cost: 0, inner: { name: `the map ${field.name}`, cost, slots } }
  }
  if ('delimitedEncoding' in field && field.delimitedEncoding) slot.wireType = StartGroup
  return { ...slot, isList: field.fieldKind === 'list' }
}

const layouts = new WeakMap<DescMessage, Layout>()

function layoutOf(desc: DescMessage): Layout {
  if (!layouts.has(desc)) {
    const slots = new Map(desc.fields.map((field) => [field.number, slotOf(field)]))
    layouts.set(desc, { name: desc.typeName, cost: OBJECT + costOfFields(desc), slots })
  }
  return layouts.get(desc)!
}

function countPacked(bytes: Uint8Array, wireType: WireType): number {
  if (wireType !== Varint) return bytes.length / (wireType === Bit32 ? 4 : 8)
  return bytes.reduce((count, byte) => count + Number(byte < 0x80), 0)
}

/**
 * Counts a message's values before any is made. It also refuses a field that is written as another type, which
 * the library would read as nonsense.
 */
export function checkBinary(top: DescMessage, bytes: Uint8Array, registry: Registry, budget: Budget): void {
  function checkPacked(any: Uint8Array, depth: number): void {
    const { typeUrl, value } = fromBinary(AnySchema, any, { readUnknownFields: false })
    const desc = registry.getMessage(typeNameIn(typeUrl))
    try {
      if (desc) checkWhole(desc, value, depth + 1)
    } catch (error) {
      if (error instanceof ConnectError) throw error
      // Damage inside an `Any` leaves its holder valid. How far the library gets with it is not known.
      budget.spend(value.length * OBJECT)
    }
  }

  function checkWhole(type: DescMessage | Layout, whole: Uint8Array, depth: number): void {
    checkFields(type, new BinaryReader(whole), whole.length, depth)
    if ('typeName' in type && type.typeName === ANY) checkPacked(whole, depth)
  }

  /** A group has no `end`. */
  function checkFields(type: DescMessage | Layout, reader: BinaryReader, end: number, depth: number): void {
    const desc = 'typeName' in type ? type : undefined
    const { name, cost, slots } = desc ? layoutOf(desc) : (type as Layout)
    if (depth > MAX_DEPTH) throw tooDeep(MAX_DEPTH)
    budget.spend(cost)
    while (reader.pos < end) {
      const [number, wireType] = reader.tag()
      if (wireType === EndGroup && end === Infinity) return
      let slot = slots.get(number)
      if (!slot) {
        budget.spend(2 * OBJECT)
        const extension = desc && registry.getExtensionFor(desc, number)
        slot = extension && slotOf(extension)
      }
      if (!slot) reader.skip(wireType, number, MAX_DEPTH)
      else if (wireType !== slot.wireType) {
        if (wireType !== LengthDelimited || !slot.isList || slot.inner)
          throw new Error(
            `field ${number} of ${name} is written as another type. Do both sides have the same files?`,
          )
        budget.spend(slot.cost * countPacked(reader.bytes(), slot.wireType))
      } else if (!slot.inner) {
        budget.spend(slot.isList ? slot.cost : slot.cost - 1)
        reader.skip(wireType)
      } else if (wireType === StartGroup) checkFields(slot.inner, reader, Infinity, depth + 1)
      else if ('typeName' in slot.inner && slot.inner.typeName === ANY)
        checkWhole(slot.inner, reader.bytes(), depth + 1)
      else
        checkFields(
          slot.inner,
          reader,
          reader.uint32() + reader.pos,
          depth + Number('typeName' in slot.inner),
        )
    }
    if (reader.pos > end) throw new Error(`a field runs past the end of ${name}.`)
  }

  checkWhole(top, bytes, 1)
}
