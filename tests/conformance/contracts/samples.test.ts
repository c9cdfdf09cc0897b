import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { load } from 'js-yaml'
import { expect, test } from 'vitest'
import { forTarget, useApp } from '../../harness/index.ts'
import { faultsOf } from '../../harness/openapi-documents.ts'

const FOLDER = join(import.meta.dirname, '../../../../shared/samples/openapi')
const METHODS = ['get', 'put', 'post', 'delete', 'patch', 'head', 'options']

const read = (file: string): any => load(readFileSync(file, 'utf8'))

/** Replaces every `$ref` with what it points to. No sample is recursive. */
function inline(node: any, file: string): any {
  if (typeof node !== 'object' || node === null) return node
  if (Array.isArray(node)) return node.map((item) => inline(item, file))
  if (typeof node.$ref !== 'string')
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, inline(value, file)]))
  const [path, pointer = ''] = (node.$ref as string).split('#')
  const other = path ? join(dirname(file), path) : file
  const keys = pointer.split('/').slice(1)
  return inline(
    keys.reduce((parent, key) => parent[key], read(other)),
    other,
  )
}

function operationsOf(file: string): { path: string; method: string; responses: Record<string, any> }[] {
  return Object.entries<any>(inline(read(file).paths ?? {}, file)).flatMap(([path, item]) =>
    METHODS.filter((name) => item[name]).map((name) => ({
      path,
      method: name.toUpperCase(),
      responses: item[name].responses ?? {},
    })),
  )
}

if (!existsSync(FOLDER)) test.skip('the sample documents: ../shared/samples/openapi is absent', () => {})
else
  forTarget('cli', 'the sample documents', (cli) => {
    const documents = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(?:ya?ml|json)$/.test(name))
      .map((name, index) => ({ name, file: join(FOLDER, name), prefix: `/sample${index}` }))
      .filter(({ file }) => read(file).openapi ?? read(file).swagger)
    // A document that does not load is logged, which fails the test.
    const app = useApp(cli, { options: { openapi: documents.map(({ file, prefix }) => ({ file, prefix })) } })

    test('are found', () => {
      expect(documents.flatMap(({ file }) => operationsOf(file)).length).toBeGreaterThan(0)
    })

    test.each(documents)('$name answers, with valid bodies', async ({ file, prefix }) => {
      for (const { path, method, responses } of operationsOf(file)) {
        const url = prefix + path.replace(/\{[^}]+\}/g, '1')
        const usual = await app.request(url, { method })
        const lowest = Object.keys(responses).find((code) => code.startsWith('2')) ?? 200
        expect([usual.status, usual.mock], `${method} ${path}`).toEqual([Number(lowest), expect.any(String)])

        for (const [code, response] of Object.entries(responses)) {
          const status = code === 'default' ? 599 : Number(code)
          const headers = { prefer: `code=${status}`, accept: 'application/json' }
          const reply = await app.request(url, { method, headers })
          expect(reply.status).toBe(status)
          const { schema, example, examples } = response.content?.['application/json'] ?? response
          if (!schema || example || examples) continue
          expect(faultsOf(reply.json, schema), `${method} ${path} ${code}`).toEqual([])
        }
      }
    })
  })
