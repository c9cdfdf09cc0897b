import { Resources, type DefineResource } from '../../sources/resources/resources.ts'
import { values } from './mock-data.ts'

// The build has given the warnings, and a page keeps its rows in the tab.
export const defineResource: DefineResource = new Resources(values, {
  open: (persist) => ({ key: persist }),
  warn() {},
  error: console.error,
}).definerFor('')
