// What Express adds to a request and a response. It is loaded when a handler first runs.
export { expressRequestFields, flattenUpload, nestQuery } from './request.ts'
export { expressResponseFields } from './response.ts'
