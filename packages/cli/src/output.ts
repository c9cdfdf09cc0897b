import { styleText } from 'node:util'

type Colour = 'red' | 'yellow' | 'green' | 'cyan' | 'bold'

export function paint(colour: Colour, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  const { NO_COLOR, FORCE_COLOR } = process.env
  const isWanted = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY)
  return isWanted ? styleText(colour, text, { validateStream: false }) : text
}

export const terminal = {
  info: (line: string): void => console.log(line),
  warn: (line: string): void => console.error(paint('yellow', line, process.stderr)),
  error: (line: string): void => console.error(paint('red', line, process.stderr)),
}

/** Runs the user's code with what it prints sent to stderr, so that stdout holds only the command's result. */
export async function withStdoutDiverted<T>(work: () => Promise<T>): Promise<T> {
  const { stdout, stderr } = process
  const write = stdout.write.bind(stdout)
  stdout.write = stderr.write.bind(stderr)
  try {
    return await work()
  } finally {
    stdout.write = write
  }
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
