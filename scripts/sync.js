// Gives each package the root's version. Then brings the root package.json and the lockfile in step with them.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest, readPackages } from './packages.js'
import { syncedManifest } from './root-manifest.js'
import { pnpm, repoRoot } from './run.js'

/** @type {(folder: string, manifest: object) => void} */
const write = (folder, manifest) =>
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)

const root = readManifest(repoRoot)
for (const { folder, manifest } of readPackages()) write(folder, { ...manifest, version: root.version })
write(repoRoot, syncedManifest(root, readPackages()))
pnpm('install --no-frozen-lockfile --prefer-offline')
