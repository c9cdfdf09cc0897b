// These run in Node, jsdom, happy-dom and the page, so each may use only globals, and those of `addProbes`.

declare const seen, traced, withUser

/** `at` is the URL of a folder of `answer`. */
export type Cases = Record<string, (at: string) => unknown>

export function addProbes() {
  const seen = async (call) => {
    try {
      const response = await call
      const { status, ok, url, redirected, type, headers } = response.clone()
      const head = { status, ok, url, redirected, type, cookies: headers.getSetCookie(), own: response.url }
      return {
        ...head,
        hasBody: response.body !== null || status !== 200,
        text: await response.text().catch((error) => error.name),
      }
    } catch (error: any) {
      return error.name ?? error
    }
  }
  const TYPES = ['readystatechange', 'loadstart', 'progress', 'load', 'error', 'abort', 'timeout', 'loadend']
  const traced = (use, xhr = new XMLHttpRequest()) =>
    new Promise((resolve) => {
      const log: unknown[] = []
      let isSending = false
      xhr.upload.onloadstart = () => (isSending = true)
      for (const type of TYPES) {
        const note = (name) => (event) =>
          log.push(`${name} ${xhr.readyState} ${xhr.status} ${event.loaded}/${event.total}`)
        xhr.addEventListener(type, note(type))
        // Against the standard, Chromium tells of an upload's failure where there is no body.
        xhr.upload.addEventListener(
          type,
          ({ loaded }: any) => isSending && log.push(`upload ${type} ${xhr.readyState} ${loaded}`),
        )
      }
      xhr.addEventListener('loadend', () =>
        setTimeout(async () => {
          const { response, responseURL, readyState, statusText } = xhr
          const bytes =
            response instanceof Blob ? await (response.arrayBuffer?.() ?? response.size) : response
          const shown =
            bytes instanceof ArrayBuffer
              ? [...new Uint8Array(bytes)]
              : (response?.documentElement?.outerHTML ?? response)
          const type = xhr.getResponseHeader('Content-Type')
          if (readyState % 4 === 0)
            resolve({ log, shown, blobType: response?.type, responseURL, readyState, statusText, type })
        }),
      )
      use(xhr, log)
    })
  const heard = (source) =>
    new Promise((resolve) => {
      const log: unknown[] = [source instanceof EventSource, source.readyState, source.url, source.CLOSED]
      const note = ({ type, data, lastEventId, origin }) => {
        log.push([type, source.readyState, data, lastEventId, origin])
        if (source.readyState === 2) resolve(log)
      }
      source.onopen = source.onmessage = source.onerror = note
      source.addEventListener('named', note)
    })
  const withUser = (at, user) => new URL(at, globalThis.location?.href).href.replace('//', `//${user}@`)
  Object.assign(globalThis, { seen, traced, heard, withUser })
}

export const FETCH_CASES: Cases = {
  headers: (at) => seen(fetch(`${at}/echo#hash`, { headers: { 'x-own': '1' } })),
  'a URL': (at) =>
    seen(fetch(new URL(`${at}/echo`, globalThis.location?.href), { referrerPolicy: 'no-referrer' })),
  bodies: (at) => {
    const form = new FormData()
    form.set('file', new File(['é'], 'a.txt'))
    const bodies = [
      undefined,
      'é',
      form,
      new URLSearchParams('a=1'),
      new Blob(['b'], { type: 'a/b' }),
      Uint8Array.of(0, 255),
    ]
    const calls = bodies.map((body) => seen(fetch(`${at}/echo`, { method: 'POST', body })))
    form.set('late', 'not sent')
    return Promise.all(calls)
  },
  'a Request': async (at) => {
    const request = new Request(`${at}/echo`, { method: 'PUT', body: 'sent' })
    return [
      await seen(fetch(request, { headers: { 'x-own': '2' } })),
      request.bodyUsed,
      await seen(fetch(request)),
    ]
  },
  'a body with HEAD': (at) => seen(fetch(`${at}/echo`, { method: 'head'.toUpperCase(), body: 'no' })),
  statuses: (at) =>
    Promise.all([204, 205, 304, 404, 302].map((status) => seen(fetch(`${at}/a?status=${status}`)))),
  HEAD: async (at) => (await fetch(`${at}/a?text=none`, { method: 'HEAD' })).text(),
  redirects: (at) =>
    Promise.all(
      [301, 302, 303, 307, 308].flatMap((status) =>
        ['POST', 'PUT'].map((method) =>
          seen(fetch(`${at}/a?status=${status}&to=echo`, { method, body: 'b' })),
        ),
      ),
    ),
  'a redirect to the network': (at) =>
    seen(fetch(`${at}/a?status=307&to=/other/echo`, { method: 'POST', body: 'b' })),
  'redirect modes': (at) =>
    Promise.all(
      (['manual', 'error'] as const).map((redirect) => seen(fetch(`${at}/a?hops=1`, { redirect }))),
    ),
  'a redirect that names no place': (at) =>
    Promise.all(
      (['manual', 'error'] as const).map((redirect) => seen(fetch(`${at}/a?status=302`, { redirect }))),
    ),
  'credentials in the URL': (at) => seen(fetch(`${withUser(at, 'ada:secret')}/echo`)),
  'headers cannot be changed': async (at) => {
    const response = await fetch(`${at}/a`)
    return [response, response.clone()].flatMap(({ headers }) =>
      ['set', 'append', 'delete'].map((name) => {
        try {
          return headers[name]('a', 'b')
        } catch (error: any) {
          return error.name
        }
      }),
    )
  },
  'twenty redirects at most': (at) =>
    Promise.all([20, 21].map((hops) => seen(fetch(`${at}/a?hops=${hops}`)))),
  'an abort before the answer': (at) =>
    Promise.all(
      [AbortSignal.abort('why'), AbortSignal.timeout(50)].map((signal) =>
        seen(fetch(`${at}/never`, { signal })),
      ),
    ),
  'an abort in the body': (at) =>
    Promise.all(
      ['open?part=a', 'a?text=whole'].map(async (path) => {
        const control = new AbortController()
        const response = await fetch(`${at}/${path}`, { signal: control.signal })
        control.abort()
        return response.text().catch((error) => error.name)
      }),
    ),
  'a dropped connection': (at) => Promise.all([seen(fetch(`${at}/drop`)), seen(fetch(`${at}/drop?part=a`))]),
  'a stream': async (at) => {
    const reader = (await fetch(`${at}/open?part=a&type=a/b`)).body!.getReader()
    return [[...(await reader.read()).value!], await reader.cancel()]
  },
  'cookies and credentials': async (at) => {
    const log = [await seen(fetch(`${at}/a?cookie=no=1;path=/`, { credentials: 'omit' }))]
    await fetch(`${at}/a?cookie=all=1;path=/&cookie=near=2&cookie=far=3;path=/far`)
    log.push(
      await seen(fetch(`${at}/echo`)),
      await seen(fetch(`${at}/echo`, { credentials: 'omit' })),
      document.cookie,
    )
    await fetch(`${at}/a?cookie=all=;path=/;max-age=0&cookie=near=;expires=${new Date(0).toUTCString()}`)
    return [...log, await seen(fetch(`${at}/echo`))]
  },
}

export const XHR_CASES: Cases = {
  'a GET': (at) => traced((xhr) => (xhr.open('get', `${at}/a?text=%C3%A9`), xhr.send('ignored'))),
  'no content': (at) => traced((xhr) => (xhr.open('GET', `${at}/a?status=204`), xhr.send())),
  'an upload': (at) =>
    traced((xhr) => {
      xhr.open('POST', `${at}/echo`)
      xhr.setRequestHeader('X-Own', '1')
      xhr.setRequestHeader('x-own', '2')
      const form = new FormData()
      form.set('a', 'sent')
      xhr.send(form)
      form.set('a', 'changed later')
    }),
  'a stream': (at) =>
    traced((xhr, log) => {
      xhr.onprogress = () => log.push(xhr.responseText)
      xhr.open('GET', `${at}/a?part=some+text&type=a/b;charset=utf-8`)
      xhr.send()
    }),
  'response types': (at) =>
    Promise.all(
      ['json', 'blob', 'arraybuffer', 'document', 'text'].flatMap((responseType) =>
        ['text=[1]&type=application/json', 'text=<a>b</a>&type=text/xml', 'text=<p>&type=text/html'].map(
          (query) =>
            traced(
              (xhr) => (xhr.open('GET', `${at}/a?${query}`), Object.assign(xhr, { responseType }).send()),
            ),
        ),
      ),
    ),
  charsets: (at) =>
    Promise.all([
      traced((xhr) => (xhr.open('GET', `${at}/a?hex=e9&type=text/plain;charset=latin1`), xhr.send())),
      traced(
        (xhr) => (
          xhr.overrideMimeType('text/plain; charset=x-user-defined'),
          xhr.open('GET', `${at}/a?hex=e9`),
          xhr.send()
        ),
      ),
    ]),
  'a timeout': (at) => traced((xhr) => (xhr.open('GET', `${at}/never`), xhr.send(), (xhr.timeout = 50))),
  'a timeout from the start': (at) =>
    traced((xhr) => (xhr.open('GET', `${at}/never`), Object.assign(xhr, { timeout: 50 }).send())),
  'a timeout that is set later': (at) =>
    traced((xhr) => (xhr.open('GET', `${at}/never`), xhr.send(), setTimeout(() => (xhr.timeout = 60), 20))),
  'a timeout that is lifted': (at) =>
    traced((xhr) => {
      xhr.open('GET', `${at}/late`)
      Object.assign(xhr, { timeout: 100 }).send()
      setTimeout(() => (xhr.timeout = 0))
    }),
  'a forced type with no charset': (at) =>
    traced((xhr) => {
      xhr.overrideMimeType('text/html')
      xhr.open('GET', `${at}/a?hex=e9&type=text/plain;charset=latin1`)
      xhr.send()
    }),
  'JSON with another charset': (at) =>
    traced((xhr) => {
      xhr.open('GET', `${at}/a?hex=22c3a922&type=application/json;charset=latin1`)
      Object.assign(xhr, { responseType: 'json' }).send()
    }),
  'credentials in the URL and in open': async (at) => {
    const calls: [string, string?, string?][] = [
      [`${withUser(at, 'ada:secret')}/a?text=1`],
      [`${withUser(at, 'ada:s%40')}/1/locked`],
      [`${at}/2/locked`, 'grace', 'é:'],
    ]
    const all = calls.map(([url, ...rest]) =>
      traced((xhr) => (xhr.open('GET', url, true, ...rest), xhr.send())),
    )
    return Promise.all(all)
  },
  'an abort at once': (at) => traced((xhr) => (xhr.open('POST', `${at}/never`), xhr.send('a'), xhr.abort())),
  'an abort in the body': (at) =>
    traced(
      (xhr) => (
        xhr.open('GET', `${at}/open?part=a&type=a/b`),
        (xhr.onprogress = () => xhr.abort()),
        xhr.send()
      ),
    ),
  'a dropped connection': (at) => traced((xhr) => (xhr.open('GET', `${at}/drop`), xhr.send())),
  'a redirect': (at) => traced((xhr) => (xhr.open('GET', `${at}/a?status=302&to=a?text=b`), xhr.send())),
  reuse: async (at) => {
    const own = new (class extends XMLHttpRequest {})()
    const calls = [own instanceof XMLHttpRequest, own.constructor !== XMLHttpRequest]
    for (const url of [`${at}/a?text=1`, '/other/a?text=2', `${at}/a?text=3`])
      calls.push(
        structuredClone(
          await traced(
            (xhr) => (xhr.open('GET', `${at}/never`), xhr.send(), xhr.open('GET', url), xhr.send()),
            own,
          ),
        ),
      )
    return calls
  },
  misuse: (at) =>
    traced((xhr, log) => {
      xhr.open('GET', `${at}/a?text=1`)
      xhr.send()
      for (const misuse of [() => xhr.send(), () => xhr.setRequestHeader('a', 'b')])
        try {
          misuse()
        } catch (error: any) {
          log.push(error.name)
        }
    }),
  'a later patch of the prototype': async (at) => {
    const { prototype } = XMLHttpRequest
    const send = Reflect.get(prototype, 'send')
    let count = 0
    prototype.send = function (body) {
      count++
      send.call(this, body)
    }
    const result = await traced((xhr) => (xhr.open('GET', `${at}/a?text=1`), xhr.send()))
    prototype.send = send
    return [result, count]
  },
}
