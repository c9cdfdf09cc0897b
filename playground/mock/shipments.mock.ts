import { defineMock } from '@mockdock/core'
import type { Shipment } from '../shared/types.ts'
import { shipments } from './shipment-data.ts'

function search(query: unknown): Shipment[] {
  const text = typeof query === 'string' ? query.trim().toLowerCase() : ''
  return shipments.value.filter(({ id, vessel, cargo, origin }) =>
    [id, vessel, cargo, origin].some((field) => field.toLowerCase().includes(text)),
  )
}

function holdAtSea(shipment: Shipment): Shipment {
  return shipment.status === 'expected' ? { ...shipment, status: 'held' } : shipment
}

export const list = defineMock({ url: '/api/shipments', method: 'GET', body: ({ query }) => search(query.q) })

// A mock whose scene is active wins over the one above.
export const scenes = defineMock([
  {
    url: '/api/shipments',
    scene: 'storm',
    delay: [300, 600],
    body: ({ query }) => search(query.q).map(holdAtSea),
  },
  { url: '/api/shipments', scene: 'empty', body: [] },
  { url: '/api/shipments', scene: 'outage', status: 503, body: { message: 'The port system is down.' } },
])

export const clear = defineMock({
  url: '/api/shipments/:id/clearance',
  method: 'POST',
  validator: (request) => Boolean(request.getCookie('desk')),
  body({ params }) {
    const shipment = shipments.value.find(({ id }) => id === params.id)
    if (!shipment) return Response.json({ message: `There is no shipment ${params.id}.` }, { status: 404 })
    shipment.status = 'cleared'
    return shipment
  },
})

// Answers when the validator above says no.
export const clearSignedOut = defineMock({
  url: '/api/shipments/:id/clearance',
  method: 'POST',
  status: 401,
  body: { message: 'Sign in to clear a shipment.' },
})
