export type * from '../../../core/src/inspect/api-types.ts'
