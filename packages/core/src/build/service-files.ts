import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BUILT_DESCRIPTION } from '../node/disk/built-folder.ts'

/** The digest of each file that a build copied, by its name in the folder. */
type Copies = Record<string, string>

export function copiesIn(folder: string): Copies {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    mockdock?: { copies?: Copies }
  }
  return manifest.mockdock?.copies ?? {}
}

export function manifestFor(dependencies: Record<string, string>, copies: Copies): string {
  const manifest = {
    name: 'mock-server',
    description: BUILT_DESCRIPTION,
    private: true,
    type: 'module',
    engines: { node: '^20.19.0 || >=22.12.0' },
    scripts: { start: 'node index.js' },
    dependencies,
    mockdock: { copies },
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
}

export function readmeFor(port: number, dependencies: Record<string, string>): string {
  const install =
    Object.keys(dependencies).length > 0 ? 'npm install   # for the packages in package.json\n' : ''
  return `# Mock server

${BUILT_DESCRIPTION}. It needs Node 20.19 or later.

\`\`\`sh
${install}node index.js
\`\`\`

| Variable | Default | Meaning |
|---|---|---|
| \`PORT\` | ${port} | The port |
| \`HOST\` | 127.0.0.1 | The address to listen on. \`0.0.0.0\` lets other machines in, as a container needs |
| \`MOCK_SCENE\` | as built | The active scenes, separated by commas |
| \`MOCK_ADMIN_TOKEN\` | none | Turns on the inspector, at \`/__mock/?token=…\` |

\`/__mock/health\` answers 200. Any path that no mock answers is a JSON 404.
`
}
