import { useLayoutEffect, useState } from 'preact/hooks'
import { useStore } from '../ui/store.ts'
import { apiUrl, callApi, sandbox } from './call-api.ts'
import { changes } from './connection.ts'
import type { Topic } from './types.ts'

const PAUSE_MS = 150

export interface Live<T> {
  /** The last answer. It stays when a later call fails. */
  data?: T
  error?: string
}

/** Reads `path`, and again when one of the topics or the `version` changes. */
export function useLive<T>(path: string, topics: readonly Topic[], version?: string): Live<T> {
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
        const answer = await callApi<T>('GET', path).then(
          (data) => ({ data, error: undefined }),
          (error: Error) => ({ error: error.message }),
        )
        if (isWanted) setLive((last) => ({ ...(last.subject === subject && last), ...answer, subject }))
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
      }
      isLoading = false
    }

    const unsubscribe = changes.subscribe((changed) => {
      if (changed.some((topic) => topics.includes(topic))) void load()
    })
    void load()
    return () => {
      isWanted = false
      unsubscribe()
    }
  }, [subject, topics.join(), version])

  return live.subject === subject ? live : {}
}
