import { isRecord } from '../../base/field-rules.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'

/** Another mock tool that a project uses. */
export interface FoundTool {
  name: string
  /** Its mock files, from the root. Empty when none was found. */
  files: string[]
  /** What makes Mockdock serve them. */
  options: MockServerPluginOptions
  /** What the options cannot carry over, as sentences. */
  notes: string[]
  /** Whether the options name this tool already. */
  isConfigured?: boolean
}

function spell(value: unknown): string {
  if (isRecord(value)) return spellOptions(value)
  return Array.isArray(value) ? `[${value.map(spell).join(', ')}]` : JSON.stringify(value)
}

/** Options as code, on one line. */
export function spellOptions(options: MockServerPluginOptions): string {
  const fields = Object.entries(options).map(([name, value]) => `${name}: ${spell(value)}`)
  return `{ ${fields.join(', ')} }`
}
