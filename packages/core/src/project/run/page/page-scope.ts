import type { State } from '../../../engine/state.ts'
import { PAGE_VISITS } from '../../../sources/page-visit.ts'
import { tokenize } from '../../compile/find-calls.ts'
import { RUNTIME } from '../../modules/module-source.ts'
import { LACKING, PAGE } from './stand-in-page.ts'
import { visit } from './visits.ts'

/** Code asks for their type to learn whether it is in a browser, and would then use far more than the stand-in has. */
const BROWSER_SIGNS = ['window', 'self', 'document', 'navigator', ...Object.keys(LACKING)]
const WHOLE = ['location', 'localStorage', 'sessionStorage']
const NAMES = [...BROWSER_SIGNS, ...WHOLE, 'history', 'matchMedia']
const WINDOW_ALIASES = new Set<PropertyKey>(['window', 'self', 'top', 'parent'])

// The compiler writes no space before the colon of a key, and one before that of a conditional.
const MENTION = new RegExp(
  String.raw`(?:(?<![\w$"'/-])(?<![^.]\.)|globalThis\.)(?:${NAMES.join('|')})(?![\w$:])`,
)
const REWRITTEN = new RegExp(
  String.raw`typeof (?:${BROWSER_SIGNS.join('|')})(?![\w$.[(]|\?\.)|globalThis(?=\??\.(?:${WHOLE.join('|')})\b(?! (?:\?\?|\|\|)?= ))`,
  'g',
)
const ALL_HIDDEN = Object.fromEntries(NAMES.map((name) => [name, true]))

/** Whether compiled code may read a global of a page that the process lacks. One with a DOM, as in Jest, has its own. */
export function mayReadPage(code: string): boolean {
  return MENTION.test(code) && !('window' in globalThis && 'document' in globalThis)
}

/** Points `typeof window` past the stand-in, and `globalThis.localStorage` at it. */
export function withPageAccess(code: string): string {
  let starts: Set<number> | undefined
  return code.replace(REWRITTEN, (found, at: number) => {
    // The same words may stand in a string.
    starts ??= new Set(tokenize(code).map(({ start }) => start))
    if (!starts.has(at) || code[at - 1] === '.') return found
    return found === 'globalThis' ? `${RUNTIME}.page.global` : `${RUNTIME}.page.hiddenFrom(() => ${found})`
  })
}

/** One module's view of the stand-in page. No global changes, so packages and the host see none of it. */
export class PageScope {
  /** For a `with` statement around the module. While it has no page, its names are looked up as if this were not there. */
  readonly names: object = Object.create(null) as object
  readonly #state: State
  readonly #isEntitled: () => boolean
  readonly #timers: () => object
  #hasPage = false
  #isHidden = false
  #window: object | undefined

  /** `isEntitled` is asked when a name is read, since who imports the module is not known when it is set up. */
  constructor(state: State, isEntitled: () => boolean, timers: () => object) {
    this.#state = state
    this.#isEntitled = isEntitled
    this.#timers = timers
    state.of(PAGE_VISITS).visit = visit
    for (const name of NAMES)
      Object.defineProperty(this.names, name, {
        get: (): unknown => Reflect.get(this.global, name),
        set: (value) => {
          Reflect.set(this.global, name, value)
        },
      })
    Object.defineProperty(this.names, Symbol.unscopables, {
      get: () => (this.#isShown ? undefined : ALL_HIDDEN),
    })
  }

  get global(): object {
    return this.#isShown ? (this.#window ??= this.#createWindow()) : globalThis
  }

  hiddenFrom(read: () => string): string {
    this.#isHidden = true
    try {
      return read()
    } finally {
      this.#isHidden = false
    }
  }

  get #isShown(): boolean {
    return !this.#isHidden && (this.#hasPage ||= this.#isEntitled())
  }

  #createWindow(): object {
    const timers = this.#timers()
    return new Proxy(this.#state.of(PAGE), {
      get(page, name, window): unknown {
        if (name in page) return page[name]
        return WINDOW_ALIASES.has(name) ? window : Reflect.get(name in timers ? timers : globalThis, name)
      },
      has: (page, name) => name in page || WINDOW_ALIASES.has(name) || name in globalThis,
    })
  }
}
