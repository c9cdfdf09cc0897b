// The core loads this when the `openapi` option is set. Nothing here is for users to call.
export { readContract } from './operations.ts'
