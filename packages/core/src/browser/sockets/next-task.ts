const tasks: (() => unknown)[] = []
let channel: MessageChannel | undefined

/** Runs tasks in order, each in a turn of its own. A timer would be slowed to one a second in a hidden tab. */
export function nextTask(task: () => unknown): void {
  if (!channel) (channel = new MessageChannel()).port1.onmessage = () => tasks.shift()!()
  tasks.push(task)
  channel.port2.postMessage(0)
}
