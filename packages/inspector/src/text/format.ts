export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

export function formatDuration(ms: number): string {
  if (ms < 1) return '<1 ms'
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`
}

export function formatClock(time: number): string {
  return new Date(time).toTimeString().slice(0, 8)
}

/** For reading only: a malformed escape is left as it was sent. */
export function formatUrl(url: string): string {
  try {
    // Invisible characters stay escaped, since they may be why nothing matched.
    return decodeURI(url).replace(/[\p{C}\p{Z}]/gu, encodeURIComponent)
  } catch {
    return url
  }
}
