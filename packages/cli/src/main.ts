import { readFileSync } from 'node:fs'
import { messageOf } from '@mockdock/core/command'
import { build } from './commands/build.ts'
import { check } from './commands/check.ts'
import { eject } from './commands/eject.ts'
import { init } from './commands/init.ts'
import { list } from './commands/list.ts'
import { serve } from './commands/serve.ts'
import { helpText, parseInvocation } from './flags.ts'
import { terminal } from './output.ts'
import { readProject } from './project.ts'
import { warnOfUnreadOptions } from './unread-options.ts'

/** Resolves with the exit code, or with nothing while a server runs. */
async function main(args: string[]): Promise<number | undefined> {
  const split = args.indexOf('--')
  const app = split === -1 ? undefined : args.slice(split + 1)
  const invocation = parseInvocation(app ? args.slice(0, split) : args)
  const { command, argument, flags } = invocation
  if (flags.help || flags.version) {
    const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8')
    console.log(flags.help ? helpText() : (JSON.parse(manifest) as { version: string }).version)
    return 0
  }
  if (app && command !== 'serve')
    throw new Error(`"--" and an app's command are for mockdock, not ${command}.`)
  if (app && !/^[^-]/.test(app[0] ?? ''))
    throw new Error(`After "--" comes an app's command, as in: mockdock --port 8080 -- next dev`)
  const project = await readProject(invocation, command === 'eject' ? undefined : argument)
  if (command === 'serve') return serve(project, flags, app)
  if (command !== 'init') warnOfUnreadOptions(project)
  return { build, list, check, eject, init }[command](project, flags, argument)
}

const code = await main(process.argv.slice(2)).catch((error: unknown) => {
  terminal.error(messageOf(error).replace(/^(?!\[mockdock\])/, '[mockdock] '))
  return 1
})
// A mock may have opened something that would keep the process alive. Output to a pipe has to drain first.
if (code !== undefined) process.stdout.write('', () => process.stderr.write('', () => process.exit(code)))
