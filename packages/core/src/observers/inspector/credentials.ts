import { toList } from '../../base/field-rules.ts'
import { isJson } from '../../base/json/is-json.ts'
import { isCredentialHeader } from '../../base/show-value.ts'
import { REDACTED, redactText, type IsNamed } from '../recording/redact-text.ts'
import { looksSecret, wordsOf } from '../recording/redact.ts'
import type { Visit } from './journal.ts'

const JWT = /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{2,}\.[\w-]*/g
const JSON_TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}[\],]|-?\d[\d.e+-]*/gi
const FORM_FIELD =
  /^(content-disposition:.*?\bname="([^"\r\n]*)".*\r\n(?:.+\r\n)*\r\n)[^]*?(?=\r\n--|(?![^]))/gim
const SECRET_ENDING =
  /(?:\bpass|password|passwd|passphrase|passcode|\bpwd|secret|token|jwt|key|authorization|credentials?)(?: hash)?$/
const SESSION_OR_SIGNATURE = /\b(?:(?:j|php)?sess(?:ion)? ?id|[cx]srf|signature|sig|amz credential)$/
/** A shorter credential could be any word of the answer. */
const SHORTEST_ECHO = 12

/** In a request, a name that merely holds a secret word is enough. */
export const isSecretInRequest: IsNamed = (name) =>
  looksSecret(name) || SESSION_OR_SIGNATURE.test(wordsOf(name))

/** An answer's `passwordChangedAt` or `cookiePolicy` is data that the app shows. */
const isSecretInAnswer: IsNamed = (name) => {
  const words = wordsOf(name)
  return (looksSecret(name) && SECRET_ENDING.test(words)) || /\b(?:session ?id|[cx]srf)$/.test(words)
}

/** Takes the credentials out of one request and its answer, for what leaves the server as a file. */
export class Credentials {
  /** What has been taken out so far, in words. */
  readonly found = new Set<string>()
  /** The request's own credentials, which its answer may repeat under any name. */
  readonly #sent: string[]

  constructor({ requestHeaders, url }: Visit) {
    const inHeaders = Object.entries(requestHeaders)
      .filter(([name]) => isCredentialHeader(name) || isSecretInRequest(name))
      .flatMap(([name, value]) =>
        name === 'cookie'
          ? String(value)
              .split(';')
              .map((pair) => pair.slice(pair.indexOf('=') + 1))
          : toList(value).map((each) => each.replace(/^\w+ /, '')),
      )
    const query = [...new URLSearchParams(/\?(.*)/s.exec(url)?.[1])]
    this.#sent = [...inHeaders, ...query.flatMap(([name, value]) => (isSecretInRequest(name) ? [value] : []))]
      // A cookie may hold a time zone or a user's name, which have no digit.
      .filter((value) => value.length >= SHORTEST_ECHO && /\d/.test(value))
  }

  /** Hides what is a credential whatever its name. */
  value(text: string): string {
    const hidden = this.#sent
      .reduce((rest, sent) => rest.replaceAll(sent, REDACTED), text)
      .replace(JWT, REDACTED)
    if (hidden !== text) this.found.add('a token')
    return hidden
  }

  url(url: string): string {
    return this.#text(url, isSecretInRequest)
  }

  header(name: string, value: string): string {
    if (name === 'set-cookie') return value.replace(/^([^=;]*=)?[^;]*/, `$1${REDACTED}`)
    if (isCredentialHeader(name) || (isSecretInRequest(name) && !name.startsWith('access-control-')))
      return REDACTED
    // A `Link` keeps the brackets around its URLs.
    return value.replace(/[^<>]+/g, (part) => this.url(part))
  }

  requestBody(text: string): string {
    const hide = (whole: string, head: string, name: string): string =>
      isSecretInRequest(name) ? head + REDACTED : whole
    return this.#body(text.startsWith('--') ? text.replace(FORM_FIELD, hide) : text, isSecretInRequest)
  }

  answer(text: string): string {
    return this.#body(text, isSecretInAnswer)
  }

  #body(text: string, isSecret: IsNamed): string {
    return isJson(text) ? this.#json(text, isSecret) : this.#text(text, isSecret)
  }

  #noting(isSecret: IsNamed): IsNamed {
    return (name) => isSecret(name) && Boolean(this.found.add(`the value of "${name}"`))
  }

  #text(text: string, isSecret: IsNamed): string {
    return this.value(redactText(text, this.#noting(isSecret)))
  }

  /** It works on the text, so that long numbers, key order and layout stay as they were. */
  #json(json: string, isSecret: IsNamed): string {
    // The secret name that each open object or list stands under, and the one of the field at hand.
    const open: (string | undefined)[] = []
    let field: string | undefined
    return json.replace(JSON_TOKEN, (token, quoted?: string, colon?: string) => {
      const text = quoted && (JSON.parse(quoted) as string)
      if (colon) {
        field = isSecret(text!) ? text : undefined
        return token
      }
      const own = field
      const under = own ?? open.at(-1)
      field = undefined
      if (token === '{' || token === '[') open.push(under)
      else if (token === '}' || token === ']') open.pop()
      else if (quoted ? under && text : own && token !== ',') {
        this.found.add(`the value of "${under}"`)
        return `"${REDACTED}"`
      } else if (text) {
        const hidden = this.#text(text, isSecret)
        if (hidden !== text) return JSON.stringify(hidden)
      }
      return token
    })
  }
}
