// What Express adds to a request and a response. It is loaded when a handler first runs.
export { expressRequestFields, nestQuery } from './request.ts'
export { expressResponseFields } from './response.ts'
