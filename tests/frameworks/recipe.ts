import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, beforeEach } from 'vitest'
import { Log } from '../harness/log.ts'
import { NodeProcess } from '../harness/node-process.ts'
import { writeFiles } from '../harness/project.ts'
import { waitFor } from '../harness/wait-for.ts'
import { repoRoot, useOutsideFolder } from '../packaging/user-project.ts'
import { installWithTarball } from './install.ts'

/** For what waits on a framework's compiler. */
export const SLOW = { timeout: 120_000, interval: 200 }

const BLOCK = /^```(\w+)\n([^]*?)^```/gm
const FILE_NAME = /^(?:\/\/|#|<!--) ([\w./-]+\.\w+)(?: -->)?\n/
const QUIET = {
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  DO_NOT_TRACK: '1',
  CI: 'true',
}

/** A page of `docs/recipes/`, followed in a project outside the checkout. Its processes last for the suite. */
export class Recipe {
  readonly cwd = useOutsideFolder()
  readonly log = new Log()
  /** The blocks that name their file in the first line. */
  readonly files: Record<string, string> = {}
  /** The lines of the `sh` blocks. */
  readonly commands: string[] = []
  readonly #children: NodeProcess[] = []

  /** `swaps` replaces the page's ports, its API's origin and the command's `--` with the test's own. */
  constructor(page: string, swaps: Record<string, string | number> = {}) {
    let text = readFileSync(join(repoRoot, `docs/recipes/${page}.md`), 'utf8').replaceAll('\r\n', '\n')
    // By whole numbers, since one port may hold the digits of another.
    text = text.replace(/\d+|https:[\w./]+\.test| -- /g, (found) => String(swaps[found] ?? found))
    for (const [, language, code = ''] of text.matchAll(BLOCK)) {
      const name = FILE_NAME.exec(code)?.[1]
      if (language === 'sh') this.commands.push(...code.trim().split('\n'))
      else if (name) this.files[name] = code
      else throw new Error(`This block of ${page}.md names no file, so no test runs it:\n${code}`)
    }
    beforeEach(({ onTestFailed }) => onTestFailed(() => console.log(this.log.text)))
    afterAll(() => Promise.all(this.#children.map((child) => child.stop())))
  }

  /** Writes the page's files and then the rest of the app, and installs the packages. */
  async install(packages: string[], rest: Record<string, string>): Promise<void> {
    this.write({ 'pnpm-workspace.yaml': 'nodeLinker: hoisted\n' })
    this.write({ ...this.files, ...rest })
    await installWithTarball(this.cwd, packages)
  }

  write(files: Record<string, string>): void {
    writeFiles(this.cwd, files)
  }

  /** Saves one of the page's files with a change. */
  edit(name: string, from: string, to: string): void {
    if (!this.files[name]?.includes(from)) throw new Error(`The page's ${name} has no "${from}".`)
    this.write({ [name]: (this.files[name] = this.files[name].replace(from, to)) })
  }

  /** Runs a line as a terminal would, with the project's own commands. `npx` would keep the signals. */
  start(line: string): NodeProcess {
    const PATH = join(this.cwd, 'node_modules/.bin') + delimiter + process.env.PATH
    const args = ['-c', `exec env ${line.replace(/^npx | &$/g, '')}`]
    const child = new NodeProcess({ node: 'sh', args, cwd: this.cwd, env: { ...QUIET, PATH } }, this.log)
    this.#children.push(child)
    return child
  }

  /** Starts a server, and waits until it prints `ready`. */
  async serve(line: string, ready: string): Promise<NodeProcess> {
    const child = this.start(line)
    const isReady = () => (child.raw.stdout + child.raw.stderr).includes(ready)
    await waitFor(`"${line}" to start`, () => isReady() || child.exit !== undefined, SLOW.timeout)
    if (child.exit !== undefined) throw new Error(`"${line}" has ended:\n${this.log.text}`)
    return child
  }

  /** Runs a line to its end, which must be a success. Gives its output. */
  async run(line: string): Promise<string> {
    const child = this.start(line)
    if ((await child.waitForExit(2 * SLOW.timeout)) !== 0)
      throw new Error(`"${line}" failed:\n${this.log.text}`)
    return child.raw.stdout
  }
}
