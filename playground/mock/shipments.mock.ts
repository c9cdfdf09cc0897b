import { defineMock, defineResource } from '@mockdock/core'
import type { Shipment } from '../shared/types.ts'
import { arrivals } from './shipment-data.ts'

function holdAtSea(shipment: Shipment): Shipment {
  return shipment.status === 'expected' ? { ...shipment, status: 'held' } : shipment
}

// List, search, paging and every write. The rows are kept when this file is edited.
export const shipments = defineResource('/api/shipments', { data: arrivals })

// A mock whose scene is active wins over the one above.
export const storm = defineResource('/api/shipments', {
  scene: 'storm',
  delay: [300, 600],
  data: arrivals.map(holdAtSea),
})

export const scenes = defineMock([
  { url: '/api/shipments', scene: 'empty', body: [] },
  { url: '/api/shipments', scene: 'outage', status: 503, body: { message: 'The port system is down.' } },
])

export const clear = defineMock({
  url: '/api/shipments/:id/clearance',
  method: 'POST',
  validator: (request) => Boolean(request.getCookie('desk')),
  body({ params }) {
    const found = [...shipments.rows, ...storm.rows].filter(({ id }) => id === params.id)
    if (found.length === 0)
      return Response.json({ message: `There is no shipment ${params.id}.` }, { status: 404 })
    for (const shipment of found) shipment.status = 'cleared'
    return found[0]
  },
})

// Answers when the validator above says no.
export const clearSignedOut = defineMock({
  url: '/api/shipments/:id/clearance',
  method: 'POST',
  status: 401,
  body: { message: 'Sign in to clear a shipment.' },
})
