// The same for the mocks in a page, whose policy may forbid the code that Ajv compiles.
import type { ContractOperation, ContractSettings, DocumentSource } from '@mockdock/core/adapter'
import { operationsIn } from './operations.ts'

export function readOperations(source: DocumentSource, settings: ContractSettings): ContractOperation[] {
  return operationsIn(source, settings, () => import('./walking-validator.ts'))
}
