import { defineRoutes } from '@mockdock/core'

export default defineRoutes({
  'GET /api/channels': [
    { title: 'Channel 12', detail: 'Port control' },
    { title: 'Channel 14', detail: 'Pilots and tugs' },
    { title: 'Channel 16', detail: 'Distress and calling' },
  ],
})
