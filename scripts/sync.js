// Brings the root package.json, and then the lockfile, in step with packages/*/package.json.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest, readPackages } from './packages.js'
import { syncedManifest } from './root-manifest.js'
import { pnpm, repoRoot } from './run.js'

const manifest = syncedManifest(readManifest(repoRoot), readPackages())
writeFileSync(join(repoRoot, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
pnpm('install --no-frozen-lockfile --prefer-offline')
