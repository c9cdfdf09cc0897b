import { RowRegistry, type DefineRows } from '@mockdock/core/modules/sources/rows/row-registry'
import { states } from '../serve/states.ts'
import { values } from './mock-data.ts'

export const defineRows: DefineRows = (name, rows) =>
  RowRegistry.of(values).definer(states, () => true)(name, rows)
