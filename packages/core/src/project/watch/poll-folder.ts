import { clearInterval, setInterval } from 'node:timers'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const INTERVAL_MS = 300

function stampsOf(folder: string): Map<string, string> {
  const stamps = new Map<string, string>()
  try {
    for (const name of readdirSync(folder)) {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false })
      if (stats)
        stamps.set(name, stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.mtimeMs}`)
    }
  } catch {}
  return stamps
}

/** Stands in for `fs.watch` where no events arrive, as on some Docker, WSL and network mounts. */
export function pollFolder(
  folder: string,
  listener: (event: 'rename' | 'change', name: string) => void,
): { close(): void } {
  let before = stampsOf(folder)
  const timer = setInterval(() => {
    const [earlier, now] = [before, (before = stampsOf(folder))]
    for (const name of new Set([...earlier.keys(), ...now.keys()])) {
      if (earlier.get(name) !== now.get(name))
        listener(earlier.has(name) && now.has(name) ? 'change' : 'rename', name)
    }
  }, INTERVAL_MS).unref()
  return { close: () => clearInterval(timer) }
}
