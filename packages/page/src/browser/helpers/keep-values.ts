import { isImmutable, markImmutable } from '@mockdock/core/modules/base/immutable'
import { messageOf } from '@mockdock/core/modules/base/show-value'
import type { Cell, DeclaredValue } from '@mockdock/core/modules/sources/data/mock-data'
import { mockBytes } from '../http/mock-bytes.ts'
import type { Site } from '../serve/site.ts'
import { forgetKept, keep, peekKept } from '../serve/tab-storage.ts'
import { values } from './mock-data.ts'
import { parseValue, valueText } from './value-text.ts'

const PREFIX = 'value:'
/** Leaving the page saves too. This is for a tab that is copied or crashes, and for a fault to be seen in time. */
const SAVE_AFTER_MS = 300

/**
 * Fills the object that a file may have in hand, where there is one of the same kind. With `filled`, which lists
 * those that are done, its fields too. Not a list's items: the same place may hold another row by now.
 */
function fillInPlace(kept: any, into: any, filled?: Set<unknown>): unknown {
  if (filled?.has(into)) return kept
  if (Object(kept) !== kept || Object(into) !== into || kept.constructor !== into.constructor) return kept
  if (into instanceof Map || into instanceof Set) {
    into.clear()
    for (const [key, item] of kept.entries())
      if (into instanceof Map) into.set(key, item)
      else into.add(item)
    return into
  }
  if (!Object.isExtensible(into) || !(Array.isArray(into) || into.constructor === Object)) return kept
  if (Array.isArray(into)) into.length = kept.length
  else if (filled?.add(into)) for (const key in kept) kept[key] = fillInPlace(kept[key], into[key], filled)
  for (const key of Object.keys(into)) if (!Object.hasOwn(kept, key)) delete into[key]
  return Object.assign(into, kept)
}

function isUnchanged({ cell }: DeclaredValue, text: string): boolean {
  try {
    return valueText(cell()) === text
  } catch {
    return false
  }
}

/** The feature that makes values and rows survive a reload of the tab. */
export function keepValues(site: Site): void {
  const { page, version, logger, observer } = site
  /** Each value as it was last read or written, so that a frame never undoes what another has saved. */
  const texts = new Map<DeclaredValue, string>()
  /** What each held then, or at its start if a reload gives that again. While it is immutable it needs no look. */
  const settled = new Map<DeclaredValue, unknown>()
  const reported = new Set<DeclaredValue>()
  const nameOf = ({ kind, key }: DeclaredValue): string => `${PREFIX}${version}:${kind}:${key}`
  // Other mocks may want their data in another shape, so they start afresh.
  forgetKept(
    page,
    (name) =>
      name.startsWith(PREFIX) && (page.asked.has('mock-reset') || !name.startsWith(`${PREFIX}${version}:`)),
  )

  const restore = (value: DeclaredValue): void => {
    const text = peekKept(page, nameOf(value))
    if (text === undefined) return
    try {
      // After the first time, files may hold its parts, and those are no longer the constants that they wrote.
      const filled = texts.has(value) ? new Set() : undefined
      if (filled && isUnchanged(value, text)) return
      const kept = parseValue(text, mockBytes.from) as Cell
      const held = value.cell().value
      const restored = isImmutable(held) ? markImmutable(kept.value) : fillInPlace(kept.value, held, filled)
      Object.assign(value.cell(), kept, { value: restored })
      settled.set(value, restored)
      texts.set(value, text)
    } catch (error) {
      logger.write(
        'error',
        `What the tab kept of "${value.key}" is damaged, so it starts again: ${messageOf(error)}`,
      )
    }
  }

  const save = (value: DeclaredValue): void => {
    const held = value.cell().value
    if (isImmutable(held) && settled.get(value) === held) return
    settled.set(value, held)
    try {
      const text = valueText(value.cell())
      if (text !== texts.get(value)) keep(page, nameOf(value), text)
      texts.set(value, text)
    } catch (error) {
      // An older copy would bring back half of what the visitor did.
      forgetKept(page, (name) => name === nameOf(value))
      texts.delete(value)
      if (reported.has(value)) return
      reported.add(value)
      const { path } = error as { path?: string }
      const why =
        path === undefined
          ? `sessionStorage refused it (${messageOf(error)}). Keep less in it.`
          : `${path.slice(1)} is a function or an instance of a class. Keep plain data in it.`
      logger.write('error', `"${value.key}" will not survive a reload: ${why}`)
    }
  }

  // A file may add to a value as it starts, and did so before the value was kept.
  const declaredMeanwhile: DeclaredValue[] = []
  let readings = 0
  values.onDeclare = (value) => {
    if (value.isFixed) settled.set(value, value.cell().value)
    restore(value)
    if (readings > 0) declaredMeanwhile.push(value)
  }
  site.whileReading = (read) => {
    readings++
    const end = (): void => {
      if (--readings === 0) declaredMeanwhile.splice(0).forEach(restore)
    }
    const reading = read()
    if (!reading) end()
    return reading?.finally(end)
  }

  const saveAll = (): void => {
    for (const value of values.list()) if (!declaredMeanwhile.includes(value)) save(value)
  }
  let timer: ReturnType<typeof setTimeout> | undefined
  const saveSoon = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined
      saveAll()
    }, SAVE_AFTER_MS)
  }
  observer.add({ chosen: ({ response }) => void response.once('close', saveSoon) })
  addEventListener('pagehide', saveAll)
  document.addEventListener('visibilitychange', saveAll)
  // The pages that came after this one may have changed them.
  addEventListener('pageshow', ({ persisted }) => persisted && values.list().forEach(restore))
}
