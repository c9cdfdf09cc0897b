import { useLayoutEffect, useState } from 'preact/hooks'
import { useStore } from '../ui/store.ts'
import { apiUrl, callApi, sandbox } from './call-api.ts'
import { changes } from './connection.ts'
import type { Topic } from './types.ts'

const PAUSE_MS = 150
const POLL_MS = 500

export interface Live<T> {
  /** The last answer. It stays when a later call fails. */
  data?: T
  error?: string
}

interface Settings {
  version?: string
  /** For what may change with no event, as a value does in a timer. */
  polls?: boolean
}

/** Reads `path`, and again when one of the topics or the `version` changes. */
export function useLive<T>(
  path: string,
  topics: readonly Topic[],
  { version, polls }: Settings = {},
): Live<T> {
  const [live, setLive] = useState<Live<T> & { subject?: string }>({})
  useStore(sandbox)
  const subject = apiUrl(path)

  useLayoutEffect(() => {
    let isWanted = true
    let isStale = false
    let isLoading = false

    // One call at a time, so that answers keep their order and a busy server gets no busier.
    async function load(): Promise<void> {
      isStale = true
      if (isLoading) return
      isLoading = true
      while (isStale && isWanted) {
        isStale = false
        const start = performance.now()
        const answer = await callApi<T>('GET', path).then(
          (data) => ({ data, error: undefined }),
          (error: Error) => ({ error: error.message }),
        )
        if (isWanted) setLive((last) => ({ ...(last.subject === subject && last), ...answer, subject }))
        // A value that is slow to read must not take up the server.
        const pause = Math.max(PAUSE_MS, polls ? 4 * (performance.now() - start) : 0)
        await new Promise((resolve) => setTimeout(resolve, pause))
      }
      isLoading = false
    }

    const unsubscribe = changes.subscribe((changed) => {
      if (changed.some((topic) => topics.includes(topic))) void load()
    })
    const timer = polls ? setInterval(() => document.hidden || void load(), POLL_MS) : undefined
    void load()
    return () => {
      isWanted = false
      unsubscribe()
      clearInterval(timer)
    }
  }, [subject, topics.join(), version])

  return live.subject === subject ? live : {}
}
