/** Each name is followed by its value. */
export type RawHeaders = readonly string[]

export type HeaderPair = [name: string, value: string]

export function pairsOf(raw: RawHeaders): HeaderPair[] {
  return raw.flatMap((name, index) => (index % 2 ? [] : [[name, raw[index + 1]!] as HeaderPair]))
}

/** The head of an HTTP/1 request or response, to write to a socket that Node has let go of. */
export function headBytes(startLine: string, headers: HeaderPair[]): Buffer {
  return Buffer.from([startLine, ...headers.map((pair) => pair.join(': ')), '\r\n'].join('\r\n'), 'latin1')
}

/** Node reads control characters in a status text, but throws on writing them. */
export const writableStatusText = (text: string): string => text.replace(/[^\t -~\x80-\xff]/g, ' ')
