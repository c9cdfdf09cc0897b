// Writes the three files that the core serves under /__mock/.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

// Preact is inside the bundle, so its licence has to travel with it.
const licence = readFileSync(new URL('LICENSE', import.meta.resolve('preact/package.json')), 'utf8')

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: [
    { in: 'src/index.html', out: 'index' },
    { in: 'src/main.tsx', out: 'app' },
    { in: 'src/styles/index.css', out: 'app' },
  ],
  outdir: 'dist',
  loader: { '.html': 'copy' },
  footer: { js: `/*! Includes Preact.\n\n${licence}*/` },
  bundle: true,
  minify: true,
  format: 'esm',
  target: ['chrome123', 'firefox120', 'safari17.5'],
})
