import type { Eventually } from '@mockdock/core/modules/base/eventually'
import type { TemplateContext } from '@mockdock/core/modules/sources/templates/template-body'
import type { Loaded } from './mock-file.ts'

type Included = ReturnType<TemplateContext['include']>

/** A file's name stands in for its path. */
const included = new Map<string, Included>()

/** Each `$file`, by the file that says it and how, with the name of the file that it means. */
type Include = [from: string, specifier: string, name: string, loading: Eventually<Loaded>]

/** Gives `main` once all that it includes is at hand. */
export async function withIncludes(main: Eventually<Loaded>, includes: Include[]): Promise<Loaded> {
  const keep = async ([from, specifier, name, loading]: Include): Promise<void> => {
    included.set(`${from}\0${specifier}`, { file: name, name, value: (await loading).exports })
  }
  return (await Promise.all([main, Promise.all(includes.map(keep))]))[0]
}

export function include(specifier: string, from: string): Included {
  const found = included.get(`${from}\0${specifier}`)
  if (!found) throw new Error(`$file ${specifier} was not found when the mocks were built.`)
  return found
}
