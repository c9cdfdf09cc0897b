import type { Shipment, ShipmentStatus } from '../shared/types.ts'

const rows: [vessel: string, cargo: string, origin: string, containers: number, status: ShipmentStatus][] = [
  ['Northern Tern', 'Coffee beans', 'Santos', 184, 'berthed'],
  ['Amber Current', 'Turbine parts', 'Esbjerg', 36, 'berthed'],
  ['Silver Petrel', 'Bicycles', 'Kaohsiung', 412, 'expected'],
  ['Morning Swell', 'Olive oil', 'Piraeus', 97, 'held'],
  ['Coral Meridian', 'Solar panels', 'Busan', 520, 'expected'],
  ['Quiet Fathom', 'Sawn timber', 'Gothenburg', 143, 'cleared'],
  ['Blue Halyard', 'Citrus fruit', 'Valencia', 68, 'cleared'],
  ['Iron Kittiwake', 'Steel coil', 'Pohang', 225, 'berthed'],
  ['Lantern Bay', 'Black tea', 'Mombasa', 74, 'expected'],
  ['Saffron Wake', 'Cotton cloth', 'Mundra', 310, 'cleared'],
  ['Polar Sextant', 'Frozen cod', 'Tromsø', 52, 'held'],
  ['Green Capstan', 'Bananas', 'Guayaquil', 268, 'expected'],
  ['Distant Bell', 'Ceramic tiles', 'Genoa', 119, 'cleared'],
  ['Copper Gannet', 'Table grapes', 'Valparaíso', 156, 'berthed'],
  ['Evening Tiller', 'Wool', 'Fremantle', 88, 'expected'],
  ['Red Binnacle', 'Cocoa', 'Tema', 201, 'cleared'],
  ['Western Skua', 'Paper pulp', 'Halifax', 134, 'expected'],
]

export const arrivals: Shipment[] = rows.map(([vessel, cargo, origin, containers, status], index) => ({
  id: `SH-${2041 + index}`,
  vessel,
  cargo,
  origin,
  containers,
  status,
}))
