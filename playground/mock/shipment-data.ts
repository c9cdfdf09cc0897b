import { defineMockData } from '@mockdock/core'
import type { Shipment, ShipmentStatus } from '../shared/types.ts'

const rows: [vessel: string, cargo: string, origin: string, containers: number, status: ShipmentStatus][] = [
  ['Northern Tern', 'Coffee beans', 'Santos', 184, 'berthed'],
  ['Amber Current', 'Turbine parts', 'Esbjerg', 36, 'berthed'],
  ['Silver Petrel', 'Bicycles', 'Kaohsiung', 412, 'expected'],
  ['Morning Swell', 'Olive oil', 'Piraeus', 97, 'held'],
  ['Coral Meridian', 'Solar panels', 'Busan', 520, 'expected'],
  ['Quiet Fathom', 'Sawn timber', 'Gothenburg', 143, 'cleared'],
  ['Blue Halyard', 'Citrus fruit', 'Valencia', 68, 'cleared'],
]

/** Shared by every mock file that imports it, and kept when those files are edited. */
export const shipments = defineMockData<Shipment[]>(
  'shipments',
  rows.map(([vessel, cargo, origin, containers, status], index) => ({
    id: `SH-${2041 + index}`,
    vessel,
    cargo,
    origin,
    containers,
    status,
  })),
)
