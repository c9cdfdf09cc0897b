import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const DESCRIPTION = 'API mocks, built by Mockdock'

/** Whether an earlier build wrote this folder, so that it is safe to empty. */
export function isBuiltFolder(folder: string): boolean {
  const manifest = join(folder, 'package.json')
  return existsSync(manifest) && readFileSync(manifest, 'utf8').includes(DESCRIPTION)
}

export function manifestFor(dependencies: Record<string, string>): string {
  const manifest = {
    name: 'mock-server',
    description: DESCRIPTION,
    private: true,
    type: 'module',
    engines: { node: '^20.19.0 || >=22.12.0' },
    scripts: { start: 'node index.js' },
    dependencies,
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
}

export function readmeFor(port: number, dependencies: Record<string, string>): string {
  const install =
    Object.keys(dependencies).length > 0 ? 'npm install   # for the packages in package.json\n' : ''
  return `# Mock server

${DESCRIPTION}. It needs Node 20.19 or later.

\`\`\`sh
${install}node index.js
\`\`\`

| Variable | Default | Meaning |
|---|---|---|
| \`PORT\` | ${port} | The port |
| \`HOST\` | all interfaces | The address to listen on |
| \`MOCK_SCENE\` | as built | The active scenes, separated by commas |
| \`MOCK_ADMIN_TOKEN\` | none | Turns on the inspector, at \`/__mock/?token=…\` |

\`/__mock/health\` answers 200. Any path that no mock answers is a JSON 404.
`
}
