// prettier-ignore
type Delimiter = '/' | '.' | '-' | '{' | '}' | '(' | '?' | '*' | '+' | ':' | '@' | ',' | ';' | '~' | '\\'

type TakeName<Text, Name extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Delimiter
    ? [Name, Text]
    : TakeName<Rest, `${Name}${Char}`>
  : [Name, '']

type Entry<Name extends string, Value, Optional> = Optional extends true
  ? { [Key in Name]?: Value }
  : { [Key in Name]: Value }

/** The colon in `:id:dock` is literal. */
type AfterParameter<Rest> = Rest extends `:${infer After}` ? After : Rest

type AfterColon<Taken, InGroup> = Taken extends [infer Name extends string, infer Rest]
  ? Rest extends `?${string}=${string}`
    ? Entry<Name, string, Rest extends `?${'/' | '?'}${string}` ? true : InGroup>
    : Rest extends `?${infer After}`
      ? Entry<Name, string, true> & Scan<After, InGroup>
      : Rest extends `${infer Modifier extends '*' | '+'}${infer After}`
        ? Entry<Name, string[], Modifier extends '*' ? true : InGroup> & Scan<After, InGroup>
        : Rest extends `(${string})${infer After}`
          ? AfterColon<[Name, After], InGroup>
          : Entry<Name, string, InGroup> & Scan<AfterParameter<Rest>, InGroup>
  : never

type AfterStar<Taken, InGroup> = Taken extends [infer Name extends string, infer Rest]
  ? (Name extends '' ? Record<number, string | undefined> : Entry<Name, string[], InGroup>) &
      Scan<AfterParameter<Rest>, InGroup>
  : never

type Scan<Url, InGroup = false> = Url extends `${infer Char}${infer Rest}`
  ? Char extends ':'
    ? AfterColon<TakeName<Rest>, InGroup>
    : Char extends '*'
      ? AfterStar<TakeName<Rest>, InGroup>
      : Char extends '\\'
        ? Scan<Rest extends `${infer _Escaped}${infer After}` ? After : '', InGroup>
        : Scan<Rest, Char extends '{' ? true : Char extends '}' ? false : InGroup>
  : unknown

/** The `params` that a `url` literal gives: `'/users/:id'` gives `{ id: string }`. */
export type UrlParams<Url> = [Url] extends [string]
  ? string extends Url
    ? Record<string, any>
    : { [Key in keyof Scan<Url>]: Scan<Url>[Key] }
  : Record<string, any>
