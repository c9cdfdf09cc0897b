import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Vitest's global setup: packs the checkout for all the files of this folder. */
export default function setup() {
  const root = join(import.meta.dirname, '../..')
  const folder = mkdtempSync(join(tmpdir(), 'mockdock-packs-'))
  execFileSync(process.execPath, ['scripts/pack.js', folder], { cwd: root })
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  process.env.MOCKDOCK_TARBALL = join(folder, `mockdock-${version}.tgz`)
  return () => rmSync(folder, { recursive: true, force: true })
}
