// The API's shapes, shared by the app and the mocks.

export type ShipmentStatus = 'expected' | 'berthed' | 'held' | 'cleared'

export interface Shipment {
  id: string
  vessel: string
  cargo: string
  origin: string
  containers: number
  status: ShipmentStatus
}

export interface Session {
  desk: string | null
}

export interface UploadedDocument {
  name: string
  bytes: number
}

export interface TideReading {
  metres: number
  windKnots: number
}

export interface RadioMessage {
  from: string
  text: string
  own: boolean
}

export interface GuideEntry {
  title: string
  detail: string
}
