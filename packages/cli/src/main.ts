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

/** Resolves with the exit code, or with nothing while a server runs. */
async function main(args: string[]): Promise<number | undefined> {
  const invocation = parseInvocation(args)
  const { command, argument, flags } = invocation
  if (flags.help || flags.version) {
    const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8')
    console.log(flags.help ? helpText() : (JSON.parse(manifest) as { version: string }).version)
    return 0
  }
  const project = await readProject(invocation, command === 'eject' ? undefined : argument)
  return { serve, build, list, check, eject, init }[command](project, flags, argument)
}

const code = await main(process.argv.slice(2)).catch((error: unknown) => {
  terminal.error(messageOf(error).replace(/^(?!\[mockdock\])/, '[mockdock] '))
  return 1
})
// A mock may have opened something that would keep the process alive. Output to a pipe has to drain first.
if (code !== undefined) process.stdout.write('', () => process.stderr.write('', () => process.exit(code)))
