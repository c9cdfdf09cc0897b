// What a mock file gets in a page when it imports Mockdock. The build keeps only what is used.
export { createDefineMock, defineMock } from '@mockdock/core/modules/model/define-mock'
export { defineRoutes } from '@mockdock/core/modules/sources/routes/route-map'
export { placeholderImage } from '@mockdock/core/modules/sources/templates/placeholder-image'
export { defineMockData } from './mock-data.ts'
export { defineResource } from './resources.ts'
export { defineRows } from './rows.ts'
export { createSSEStream } from './sse-stream.ts'
export { defineRpc } from '@mockdock/core/modules/plugins/rpc/define-rpc'
