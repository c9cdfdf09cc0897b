import type { Client } from '../client.ts'
import type { Command } from '../node-process.ts'
import type { Project } from '../project.ts'
import type { Socket } from '../socket.ts'

export interface Place {
  /** The project's folder, with its files already written. */
  root: string
  port: number
  /** The backend's URL. */
  backend: string
  /** For a deployed target, an empty folder that no `node_modules` is above. */
  away?: string
}

export interface Skip {
  reason: string
  /** Each is a part of a test's full name: its suites and its title, joined by ` > `. */
  tests: string[]
}

/** Anything that serves a mock folder. */
export interface Target {
  name: string
  /** The folder whose `node_modules` holds the target's packages. */
  home: string
  canProxy: boolean
  /** Whether it serves a copy, away from the project. */
  isDeployed?: boolean
  /** The tests that cannot apply to it. */
  skips?: Skip[]
  /** Writes the config, and returns a command that listens on the port and prints its URL. */
  prepare(project: Project, place: Place): Command | Promise<Command>
}

/** A bundler's dev server. */
export interface Host extends Target {
  kind: 'vite' | 'rspack' | 'rsbuild'
  configFile: string
  /** Opens the host's HMR socket, as its client in the page does. */
  connectHmr(client: Client): Promise<Socket>
}
