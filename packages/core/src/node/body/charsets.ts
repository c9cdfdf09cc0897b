import type { Charsets } from '../../engine/platform.ts'

export const loadCharsets = (): Promise<Charsets> => import('../../base/charsets.ts')
