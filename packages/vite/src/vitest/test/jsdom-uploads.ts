const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

function multipartOf(form: FormData): Blob {
  const boundary = `mockdock-${crypto.getRandomValues(new Uint32Array(3)).join('')}`
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`
    if (typeof value === 'string') return [`${head}\r\n\r\n${value.replace(/\r\n?|\n/g, '\r\n')}\r\n`]
    const type = value.type || 'application/octet-stream'
    return [`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, '\r\n']
  })
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` })
}

/** The `Request` that Vitest gives jsdom renames each file of a form to "blob". Returns the undo. */
export function keepFileNames(): () => void {
  const { navigator, Request: inner } = globalThis as typeof globalThis & {
    navigator?: { userAgent: string }
  }
  if (!navigator?.userAgent.includes('jsdom')) return () => {}
  const outer = new Proxy(inner, {
    construct(target, [input, init]: [unknown, RequestInit?], newTarget): Request {
      const given = init?.body instanceof FormData ? { ...init, body: multipartOf(init.body) } : init
      return Reflect.construct(target, [input, given], newTarget) as Request
    },
  })
  globalThis.Request = outer
  return () => {
    if (globalThis.Request === outer) globalThis.Request = inner
  }
}
