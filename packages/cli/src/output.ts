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

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
