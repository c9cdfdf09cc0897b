import type { VNode } from 'preact'
import { createStore, useStore } from './store.ts'

const toast = createStore<{ text: string; tone: string } | undefined>(undefined)
let timer: number | undefined

export function notify(text: string, tone: 'plain' | 'bad' = 'plain'): void {
  toast.set({ text, tone })
  clearTimeout(timer)
  // Long enough to read.
  timer = setTimeout(() => toast.set(undefined), 2000 + text.length * 50)
}

export function Toast(): VNode {
  const shown = useStore(toast)
  return (
    <div class="toast" role="status">
      {shown && <p class={shown.tone}>{shown.text}</p>}
    </div>
  )
}
