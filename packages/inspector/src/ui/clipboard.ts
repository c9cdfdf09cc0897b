import { notify } from './toast.tsx'
import type { Snippet } from '../text/snippet.ts'

/** `navigator.clipboard` is missing on plain HTTP away from localhost. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  document.addEventListener('copy', fill)
  const isCopied = document.execCommand('copy')
  document.removeEventListener('copy', fill)
  return isCopied
}

export async function copy({ text, leftOut }: Snippet, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
  } catch {
    if (!copyByCommand(text)) return notify('The browser refused access to the clipboard.', 'bad')
  }
  notify(leftOut.length > 0 ? `Copied ${what}, without ${leftOut.join(' and ')}.` : `Copied ${what}.`)
}
