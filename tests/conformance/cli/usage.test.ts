import { expect, test } from 'vitest'
import manifest from '../../../packages/cli/package.json' with { type: 'json' }
import { createProject, forTarget, mockdock } from '../../harness/index.ts'

const mock = `export default { url: '/api/a' }`
const files = { 'mock/a.mock.ts': mock }

forTarget('cli', 'the config file', () => {
  const listedFiles = async (root: string, ...args: string[]) => {
    const { exit, stdout, output } = await mockdock(root, ['list', '--json', ...args])
    expect(exit, output).toBe(0)
    return JSON.parse(stdout).map(({ file }: { file: string }) => file)
  }

  test.for([
    ['ts', `const dir: string = await 'api'\nexport default { dir }`],
    ['js', `module.exports = { dir: 'api' }`],
    ['mjs', `export default { dir: 'api' }`],
    ['json', '\ufeff{ "dir": "api" }\r\n'],
  ] as const)('mockdock.config.%s holds the options', async ([extension, source]) => {
    const root = createProject({
      ...files,
      'package.json': '{}',
      'api/b.mock.ts': mock,
      [`mockdock.config.${extension}`]: source,
    })
    expect(await listedFiles(root)).toEqual(['api/b.mock.ts'])
  })

  test('--config names another, whose paths start at its own folder', async () => {
    const root = createProject({
      'mockdock.config.json': '{ "dir": "wrong" }',
      'qa/settings.json': '{ "dir": "api" }',
      'qa/api/b.mock.ts': mock,
    })
    expect(await listedFiles(root, '--config', 'qa/settings.json')).toEqual(['api/b.mock.ts'])
  })

  test.for([
    ['does not compile', '\nexport default = {}', /mockdock\.config\.ts:2/],
    ['exports no options', 'export const dir = "api"', /mockdock\.config\.ts.*default/],
    ['has a bad value', 'export default { prefix: 42 }', /prefix/],
  ] as const)('one that %s stops the command', async ([, source, message]) => {
    const root = createProject({ ...files, 'mockdock.config.ts': source })
    expect(await mockdock(root, ['--port', '0'])).toMatchObject({
      exit: 1,
      stderr: expect.stringMatching(message),
    })
  })
})

forTarget('cli', 'usage', () => {
  test('--help names every command and flag', async () => {
    const { exit, stdout } = await mockdock(createProject(), ['--help'])
    expect(exit).toBe(0)
    for (const command of ['[dir]', 'build', 'list', 'check', 'init'])
      expect(stdout).toContain(`mockdock ${command}`)
    for (const flag of 'port host scene proxy static cert key log config json out-dir version'.split(' ')) {
      expect(stdout).toContain(`--${flag} `)
    }
  })

  test('--version is the version of the package', async () => {
    expect(await mockdock(createProject(), ['--version'])).toMatchObject({
      exit: 0,
      stdout: `${manifest.version}\n`,
    })
  })

  test('NO_COLOR turns colours off', async () => {
    const root = createProject(files)
    const outputWith = async (NO_COLOR?: string) =>
      (await mockdock(root, ['list'], { NO_COLOR, FORCE_COLOR: '1' })).stdout
    expect(await outputWith(undefined)).toContain('\u001b[')
    expect(await outputWith('1')).not.toContain('\u001b[')
  })

  test.for([
    ['--prot 80', /--prot.*--port/],
    ['--port', /--port needs a value/],
    ['--port 65536', /--port.*65536/],
    ['--log loud', /--log.*debug.*loud/],
    ['--proxy localhost:3000', /--proxy.*http:\/\//],
    ['--static nowhere', /--static.*nowhere/],
    ['--cert cert.pem', /--cert.*--key/],
    ['--cert package.json --key package.json', /--cert package\.json/],
    ['--config nowhere.ts', /nowhere\.ts/],
    ['list --proxy http://localhost', /--proxy.*list/],
    ['list --json=yes', /--json takes no value/],
    ['biuld', /mockdock build/],
    ['mock other', /"other"/],
    ['mock/a.mock.ts', /folder.*mock\/a\.mock\.ts|mock\/a\.mock\.ts.*folder/],
  ] as const)('mockdock %s is explained in one line', async ([line, message]) => {
    const { exit, stdout, stderr } = await mockdock(createProject(files), line.split(' '))
    expect({ exit, stdout }).toEqual({ exit: 1, stdout: '' })
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)])
  })
})
