const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

/** The bytes that a browser would send for this form. */
export function multipartOf(form: FormData): Blob {
  const boundary = `mockdock-${crypto.getRandomValues(new Uint32Array(3)).join('')}`
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`
    if (typeof value === 'string') return [`${head}\r\n\r\n${value.replace(/\r\n?|\n/g, '\r\n')}\r\n`]
    const type = value.type || 'application/octet-stream'
    return [`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, '\r\n']
  })
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` })
}
