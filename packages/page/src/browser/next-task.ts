const { port1, port2 } = new MessageChannel()
const waiting: (() => void)[] = []
port1.onmessage = () => waiting.shift()!()

/** Lets timers and rendering run. Unlike a timer, it is neither slowed to 4 ms nor held up in a hidden tab. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    waiting.push(resolve)
    port2.postMessage(0)
  })

/** Ends the tasks once none is waiting. An open port keeps its listener alive, and so the whole script. */
export async function endTasks(): Promise<void> {
  while (waiting.length > 0) await nextTask()
  port1.close()
}
