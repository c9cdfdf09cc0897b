import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BUNDLE, loadOwnEsbuild } from './own-esbuild.ts'

/** What Node says of imports that a bundler takes: with no extension, of a folder, of JSON or of a stylesheet. */
const FOR_BUNDLERS =
  /^ERR_(?:MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT|UNKNOWN_FILE_EXTENSION|IMPORT_A\w+_MISSING)$/

export const EMPTY_STYLES = Object.fromEntries(
  ['.css', '.less', '.sass', '.scss', '.styl'].map((extension) => [extension, 'empty' as const]),
)

/** Imports a package that Node has refused with `refusal` as a bundle, or throws that. */
export async function importAsBundle(entry: string, refusal: unknown): Promise<Record<string, unknown>> {
  if (!FOR_BUNDLERS.test(String((refusal as NodeJS.ErrnoException | undefined)?.code))) throw refusal
  const { href } = pathToFileURL(entry)
  const [url, filename, folder] = [href, entry, dirname(entry)].map((text) => JSON.stringify(text))
  const esbuild = loadOwnEsbuild()
  const built = await esbuild
    .build({
      ...BUNDLE,
      entryPoints: [entry],
      platform: 'node',
      loader: EMPTY_STYLES,
      define: { 'import.meta.url': url!, __filename: filename!, __dirname: folder! },
      banner: {
        js: `import { createRequire as __createRequire } from 'node:module'\nconst require = __createRequire(${url})`,
      },
      // Else a stack would spell out the whole address.
      footer: { js: `//# sourceURL=${href}` },
    })
    .catch(() => Promise.reject(refusal))
    .finally(() => esbuild.stop())
  const code = Buffer.from(built.outputFiles[0]!.contents).toString('base64')
  return (await import(`data:text/javascript;base64,${code}`)) as Record<string, unknown>
}
