// The core loads this when the `openapi` option is set. Nothing here is for users to call.
import type { ContractOperation, ContractSettings, DocumentSource } from '@mockdock/core/adapter'
import { operationsIn } from './operations.ts'

export function readOperations(source: DocumentSource, settings: ContractSettings): ContractOperation[] {
  return operationsIn(source, settings, () => import('./validator.ts'))
}
