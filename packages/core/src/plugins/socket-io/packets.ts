/** Its type, the number of binary parts, the namespace and the id of an acknowledgement. */
const HEAD = /^([0-6])(?:\d+-)?(?:(\/[^,]*),?)?(\d*)/
const EVENT_NAME = /^\[("[^"\\]*(?:\\.[^"\\]*)*"|\d+),?/
/** By type. An event has a name of its own. */
const NAMES = ['connect', 'disconnect', undefined, 'ack', 'connect_error', undefined, 'ack']

/** A packet of socket.io's default parser, as the inspector shows it. Any other text stays as it is. */
export function describePacket(packet: string): { text: string; event?: string } {
  const [head, type, namespace, id] = HEAD.exec(packet) ?? []
  if (!head) return { text: packet }
  let text = packet.slice(head.length)
  let name = NAMES[Number(type)]
  if (!name) {
    const [start, quoted] = EVENT_NAME.exec(text) ?? []
    if (!start) return { text: packet }
    name = quoted!.replace(/^"|"$/g, '').replace(/\\(["\\])/g, '$1')
    text = `[${text.slice(start.length)}`
  }
  return { text, event: [namespace, name, id && `#${id}`].filter(Boolean).join(' ') }
}

/** The event that a text from the inspector stands for: `["name", ...arguments]`, or else a `message`. */
export function eventOf(text: string): [name: string, ...values: unknown[]] {
  let value: unknown = text
  try {
    value = JSON.parse(text)
  } catch {
    // It is plain text.
  }
  return Array.isArray(value) && typeof value[0] === 'string' ? (value as [string]) : ['message', value]
}
