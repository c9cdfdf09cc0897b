// What a mock file gets in a page when it imports Mockdock. The build keeps only what is used.
export { createDefineMock, defineMock } from '../../model/define-mock.ts'
export { defineRoutes } from '../../sources/routes/route-map.ts'
export { placeholderImage } from '../../sources/templates/placeholder-image.ts'
export { defineMockData } from './mock-data.ts'
export { defineResource } from './resources.ts'
export { createSSEStream } from './sse-stream.ts'
export { defineRpc } from '../../model/rpc.ts'
