import { Resources, type DefineResource } from '@mockdock/core/modules/sources/resources/resources'
import { values } from './mock-data.ts'

/** One key however the path is spelled. In a page, the project's root is `/`. */
function keyOf(path: string): string {
  const names: string[] = []
  for (const name of path.split(/[\\/]/)) {
    if (name === '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return names.join('/')
}

// The build has given the warnings, and a page keeps its rows in the tab.
export const defineResource: DefineResource = new Resources(values, {
  open: (persist) => ({ key: keyOf(persist) }),
  warn() {},
  error: console.error,
}).definerFor('')
