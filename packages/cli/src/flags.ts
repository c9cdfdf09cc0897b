import { parseArgs } from 'node:util'
import { nearestName } from '@mockdock/core/command'

interface Flag {
  /** What it takes; a flag without one is a switch. */
  value?: string
  short?: string
  multiple?: true
  help: string
  /** The commands that have it; all, if unset. */
  for?: readonly CommandName[]
}

export const COMMANDS = {
  serve: ['mockdock [dir]', 'Serve and watch the mocks in dir (default: mock), or a db.json'],
  build: ['mockdock build [dir]', 'Write them as a Node service, or into a static site'],
  list: ['mockdock list [dir]', 'List every mock'],
  check: ['mockdock check [dir]', 'Report broken files and mocks that can never match'],
  eject: ['mockdock eject [glob]', 'Turn recordings into mock files'],
  init: ['mockdock init [dir]', 'Write a first mock, and say how to add the plugin'],
} as const
export type CommandName = keyof typeof COMMANDS

const FLAGS = {
  port: { value: 'PORT', short: 'p', help: 'Default 8080', for: ['serve', 'build'] },
  host: { value: 'HOST', help: 'The address to listen on; default 127.0.0.1', for: ['serve'] },
  scene: { value: 'NAME', multiple: true, help: 'The active scenes: a,b', for: ['serve', 'build'] },
  proxy: { value: 'URL', help: 'Send whatever no mock answers there', for: ['serve'] },
  record: { help: 'Record what the proxy answers', for: ['serve'] },
  replay: { help: 'Answer from the recordings', for: ['serve'] },
  'no-delay': { help: 'Remove every delay and throttle', for: ['serve', 'build'] },
  openapi: {
    value: 'FILE',
    multiple: true,
    help: 'Mock every operation of this document or URL',
    for: ['serve', 'build', 'list', 'check'],
  },
  graphql: {
    value: 'FILE',
    multiple: true,
    help: 'Mock every operation of this schema, glob or URL',
    for: ['serve', 'build', 'list', 'check'],
  },
  proto: {
    value: 'PATH',
    multiple: true,
    help: 'Mock every method of this .proto file or folder',
    for: ['serve', 'build', 'list', 'check'],
  },
  persist: { help: 'Write changes to the database file', for: ['serve', 'build'] },
  id: {
    value: 'FIELD',
    short: 'i',
    help: "The database's id field; default id",
    for: ['serve', 'build', 'list', 'check'],
  },
  foreignKeySuffix: {
    value: 'TEXT',
    help: 'The end of its foreign keys; default Id, as in postId',
    for: ['serve', 'build', 'list', 'check'],
  },
  static: { value: 'DIR', help: 'Serve these files, with history fallback', for: ['serve'] },
  cert: { value: 'FILE', help: 'Serve HTTPS with this certificate', for: ['serve'] },
  key: { value: 'FILE', help: "The certificate's key", for: ['serve'] },
  'out-dir': { value: 'DIR', help: 'The site (default dist), or where mockServer/ goes', for: ['build'] },
  target: { value: 'NAME', multiple: true, help: 'node (default), browser, or both: a,b', for: ['build'] },
  base: { value: 'PATH', help: 'Where the static site is served, such as /demo/', for: ['build'] },
  json: { help: 'Print the list as JSON', for: ['list'] },
  log: { value: 'LEVEL', help: 'debug, info, warn, error or silent' },
  config: { value: 'FILE', short: 'c', help: 'Default mockdock.config.{ts,js,mjs,json}' },
  help: { short: 'h', help: 'Print this' },
  version: { short: 'v', help: 'Print the version' },
} as const satisfies Record<string, Flag>

export type Flags = {
  [Name in keyof typeof FLAGS]?: (typeof FLAGS)[Name] extends { multiple: true }
    ? string[]
    : (typeof FLAGS)[Name] extends { value: string }
      ? string
      : boolean
}

export interface Invocation {
  command: CommandName
  /** The argument after the command. */
  argument: string | undefined
  flags: Flags
}

const flagTable = new Map<string, Flag>(Object.entries(FLAGS))

export function helpText(): string {
  const rows = [...flagTable].map(([name, { short, value, help }]) => [
    `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`,
    help,
  ])
  const section = (lines: readonly (readonly string[])[]): string =>
    lines.map(([left, right]) => `  ${left!.padEnd(24)}${right}`).join('\n')
  const [serve, ...others] = Object.values(COMMANDS)
  const withApp = ['mockdock -- command', 'Serve them while an app runs, and answer its server-side calls']
  return `Usage:\n${section([serve!, withApp, ...others])}\n\nFlags:\n${section(rows)}`
}

function checkFlag(command: CommandName, name: string, typed: string, value: string | undefined): void {
  const flag = flagTable.get(name)
  if (!flag) {
    const nearest = nearestName(name, flagTable.keys())
    throw new Error(
      `Unknown flag ${typed}. ${nearest ? `Did you mean --${nearest}?` : 'See mockdock --help.'}`,
    )
  }
  if (flag.for && !flag.for.includes(command))
    throw new Error(`${typed} is for ${COMMANDS[flag.for[0]!][0].replace(/ \[.*/, '')}, not ${command}.`)
  if (flag.value && (value === undefined || value.startsWith('--')))
    throw new Error(`${typed} needs a value: --${name} ${flag.value}.`)
  if (!flag.value && value !== undefined) throw new Error(`${typed} takes no value.`)
}

export function parseInvocation(args: string[]): Invocation {
  const options = Object.fromEntries(
    [...flagTable].map(([name, { value, short, multiple = false }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), multiple, ...(short && { short }) },
    ]),
  )
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const command = Object.hasOwn(COMMANDS, positionals[0] ?? '')
    ? (positionals.shift() as CommandName)
    : 'serve'
  for (const token of tokens)
    if (token.kind === 'option') checkFlag(command, token.name, token.rawName, token.value)
  if (positionals.length > 1) throw new Error(`Unexpected argument "${positionals[1]}". See mockdock --help.`)
  return { command, argument: positionals[0], flags: values as Flags }
}
