import { Resources, type DefineResource } from '../../sources/resources/resources.ts'
import { values } from './mock-data.ts'
import { openRows } from './stored-rows.ts'

// The build has given the warnings, and a page keeps its rows in the tab.
export const defineResource: DefineResource = new Resources(values, {
  open: openRows,
  warn() {},
  error: console.error,
}).definerFor('')
