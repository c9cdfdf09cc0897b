import type { Jar } from '../test-cookies.ts'

const dom = globalThis as unknown as {
  jsdom?: { cookieJar: Jar }
  happyDOM?: { setURL(url: string): void }
  document: { cookie: string }
  location: { href: string }
}

/** Its own `fetch` and XHR send and store cookies, and its jar is open only through a page at their URL. */
const happyJar: Jar = {
  setCookieSync(line, url) {
    const { href } = dom.location
    dom.happyDOM!.setURL(url)
    dom.document.cookie = line
    dom.happyDOM!.setURL(href)
  },
  getCookieStringSync: () => '',
}

/** The jar behind `document.cookie`, if the test has a DOM. */
export function domJar(): Jar | undefined {
  return dom.jsdom?.cookieJar ?? (dom.happyDOM && happyJar)
}
