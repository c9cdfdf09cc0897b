import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Backend } from './backend.ts'
import { Client } from './client.ts'
import { Log } from './log.ts'
import { type Command, NodeProcess } from './node-process.ts'
import { reservePort } from './ports.ts'
import { type Files, type Project, writeFiles } from './project.ts'
import type { Target } from './targets/target.ts'
import { waitFor } from './wait-for.ts'

/** A project in a folder of its own, served by a target in a child process. */
export class App extends Client {
  root = ''
  readonly log = new Log()
  readonly backend = new Backend()
  readonly #target: Target
  readonly #project: Project
  #away: string | undefined
  #command!: Command
  #process: NodeProcess | undefined

  constructor(target: Target, project: Project) {
    super()
    this.#target = target
    this.#project = project
  }

  async start(): Promise<void> {
    this.root = createFolder(this.#target.home, this.#target.name)
    this.write({ 'package.json': '{ "private": true, "type": "module" }', ...this.#project.files })
    await this.backend.start()
    this.port = this.#project.port ?? (await reservePort())
    if (this.#target.isDeployed)
      this.#away = realpathSync.native(mkdtempSync(join(tmpdir(), 'mockdock-test-')))
    const place = { root: this.root, port: this.port, backend: this.backend.url, away: this.#away }
    const command = await this.#target.prepare(this.#project, place)
    this.#command = { ...command, env: { ...command.env, ...this.#project.env } }
    await this.#launch()
  }

  /** Where the server runs: the project's root, unless it was deployed or started elsewhere. */
  get cwd(): string {
    return this.#command.cwd
  }

  async #launch(): Promise<void> {
    const earlierOutput = this.log.text.length
    const server = (this.#process = new NodeProcess(this.#command, this.log))
    // Hosts probe their port before they listen, so connect only once the URL is printed.
    const isListening = (): boolean | Promise<boolean> => {
      if (server.exit !== undefined) throw new Error(`The server exited (${server.exit}):\n${this.log.text}`)
      return this.log.text.includes(`:${this.port}`, earlierOutput) && acceptsConnections(this.port)
    }
    await waitFor(`${this.#target.name} to listen`, isListening, 60_000)
  }

  /** Resolves with the exit code or signal. */
  async stop(signal?: NodeJS.Signals): Promise<number | string | undefined> {
    const server = this.#process
    this.#process = undefined
    await server?.stop(signal)
    return server?.exit
  }

  async restart(signal?: NodeJS.Signals): Promise<void> {
    await this.stop(signal)
    await this.#launch()
  }

  /** With `launch: 'api'`, closes the host and resolves with the code once the process exits unaided. */
  async closeHost(): Promise<number | string> {
    this.#process!.tell('close')
    const exit = await this.#process!.waitForExit()
    this.#process = undefined
    return exit
  }

  async dispose(): Promise<void> {
    try {
      await this.stop()
    } finally {
      this.backend.stop()
      removeFolder(this.root)
      if (this.#away) removeFolder(this.#away)
    }
  }

  /** Throws if the server has died, or has logged a warning or an error that no test waited for. */
  checkHealth(): void {
    const exit = this.#process?.exit
    if (exit !== undefined) throw new Error(`The server died (${exit}):\n${this.log.text}`)
    const strays = this.log.takeStrayProblems(this.#project.tolerate ?? [])
    if (strays.length > 0) throw new Error(`The server logged unexpectedly:\n${strays.join('\n')}`)
  }

  path(file: string): string {
    return join(this.root, file)
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8')
  }

  write(files: Files): void {
    writeFiles(this.root, files)
  }

  rename(from: string, to: string): void {
    mkdirSync(dirname(this.path(to)), { recursive: true })
    renameSync(this.path(from), this.path(to))
  }

  remove(fileOrFolder: string): void {
    rmSync(this.path(fileOrFolder), { recursive: true, maxRetries: 5 })
  }

  /** Matches `file:line` for the first line of `file` that holds `text`. */
  placeOf(file: string, text: string): RegExp {
    const line =
      this.read(file)
        .split('\n')
        .findIndex((source) => source.includes(text)) + 1
    if (line === 0) throw new Error(`${file} does not contain ${text}`)
    return new RegExp(`${file.replaceAll('.', '\\.')}:${line}\\b`)
  }
}

/** Makes an empty folder from which the packages installed in `home` resolve. */
export function createFolder(home: string, name: string): string {
  mkdirSync(join(home, '.tmp'), { recursive: true })
  return mkdtempSync(join(home, '.tmp', `${name}-`))
}

export function removeFolder(folder: string): void {
  if (!process.env.MOCKDOCK_KEEP) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

export function acceptsConnections(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy())
}
