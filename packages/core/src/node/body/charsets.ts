import type { Charsets } from '../../engine/platform.ts'

export async function loadCharsets(): Promise<Charsets> {
  return (await import('iconv-lite')).default
}
