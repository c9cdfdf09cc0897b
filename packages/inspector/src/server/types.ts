export type * from '../../../core/src/model/api-types.ts'
