/** As much of jsdom's jar as a test needs. */
export interface Jar {
  setCookieSync(line: string, url: string, options: { ignoreError: true }): unknown
  getCookieStringSync(url: string): string
}

const PAST = new Date(1000).toUTCString()

/** The cookies that answers set during one test. They are taken out of the jar after it, and no others are. */
export class TestCookies {
  readonly #jar: Jar
  readonly #stored: [line: string, url: string][] = []

  constructor(jar: Jar) {
    this.#jar = jar
  }

  /** `isInJar` if the client has put it there. */
  store(line: string, url: string, isInJar = false): void {
    this.#stored.push([line, url])
    if (!isInJar) this.#jar.setCookieSync(line, url, { ignoreError: true })
  }

  headerFor(url: string): string {
    return this.#jar.getCookieStringSync(url)
  }

  clear(): void {
    for (const [line, url] of this.#stored.splice(0)) {
      const expired = `${line.replace(/;\s*(?:max-age|expires)\s*=[^;]*/gi, '')}; Expires=${PAST}`
      this.#jar.setCookieSync(expired, url, { ignoreError: true })
    }
  }
}
