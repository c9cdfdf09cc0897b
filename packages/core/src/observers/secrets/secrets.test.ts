import { createHmac } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { maskBody, maskBytes, maskHeader, maskUrl } from './http-parts.ts'
import type { Masker } from './masker.ts'
import { Secrets } from './secrets.ts'

const OPAQUE = 'q7Zk2Lw9Xc4Vb8Nm1Rt5Yp3H'
const part = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url')
const JWT = `${part({ alg: 'HS256' })}.${part({ sub: 'ada', exp: 1 })}.${OPAQUE}`
const basic = (pair: string) => `Basic ${btoa(pair)}`

const secretsWith = (key: string, redact?: string[]) =>
  new Secrets({ redact, digest: (text) => createHmac('sha256', key).update(text).digest('hex') })
const mask = <Result>(write: (masker: Masker) => Result, redact?: string[]) =>
  secretsWith('key', redact).mask(write).result
/** With a `$` for each stand-in. */
const shown = (text: string) => text.replace(/redacted-[\da-f]{23}/g, '$')

type Place = 'sent' | 'answer' | 'form' | 'url' | 'script' | `header ${string}`

function maskIn(masker: Masker, place: Place, text: string): string {
  if (place === 'url') return maskUrl(masker, text)
  if (place.startsWith('header '))
    return maskHeader(masker, place.slice(7), text, !/set-cookie|location|link/.test(place))
  const type = { form: 'application/x-www-form-urlencoded', script: 'text/javascript' }[place as string]
  return maskBody(masker, text, type, place === 'sent' || place === 'form')
}

test.for<[Place, text: string, secret?: string]>([
  ['sent', '{"user":"ada","password":"$","password_confirmation":"$"}', 'a b'],
  ['sent', '{"user":{"password":{"first":"$","second":"$"}},"newPassword2":"$"}', 'x'],
  ['sent', '{"pass":"$","pwd":"$"}', 'open'],
  ['sent', '{"pin":"$","otp":"$"}', '1234'],
  ['sent', '{"card":{"number":"$","exp_month":12}}', '4242424242424242'],
  ['sent', '{"cardNumber":"$","number":"$"}', '4242 4242 4242 4242'],
  ['sent', '{"card":{"code":"$"},"cvc":"$","cvv2":"$"}', '123'],
  ['sent', '{"phone":"1","code":"$"}', '482913'],
  ['sent', '{"query":"mutation { login(name: \\"ada\\", password: \\"$\\") { id } }"}', 'open sesame'],
  ['sent', 'mutation ($pw: String = "$") { unlock(password: """$""", other: $pw) }', 'sesame'],
  ['sent', '{"query":"mutation ($pwA: String!) { login(password: $pwA) }","variables":{"pwA":"$"}}', 'x'],
  ['answer', '[a](/a?token=$)](/b)'],
  ['url', '/confirm?token=$', '48291375'],
  ['answer', '{"access":"$","refresh":"$"}'],
  ['sent', 'mutation { unlock(pin: $, door: 1234) }', '4711'],
  ['sent', '{"variables":"{\\"password\\":\\"$\\"}"}', 'x'],
  ['sent', '<a apiKey="$"><w:Password Type="text">$</w:Password><b>1</b></a>', 'abc'],
  ['sent', '<a><password><value>$</value></password><password value="$"/></a>', 'abc'],
  ['sent', '<card><name>Ada</name><number>$</number></card>', '4000000000000002'],
  ['sent', '--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n$\r\n--b--', 'a b'],
  ['sent', '{"fields":[{"name":"password","value":"$"}]}', 'x'],
  ['form', 'user%5Bpassword%5D=$&a=1', "it's+a%26b"],
  ['form', 'grant_type=authorization_code&code=$&code_verifier=$&client_secret=$&client_id=app', 'abcdef'],
  ['form', 'grant_type=refresh_token&refresh_token=$&_csrf=$', 'abc'],
  ['url', '/a?api_key=$&apikey=$&access_token=$&page=2', 'abc'],
  ['url', '/maps?key=$&appid=$'],
  ['url', '/a?X-Amz-Credential=$&X-Amz-Signature=$&X-Amz-Expires=60&sig=$'],
  ['url', '/reset-password/$/form'],
  ['url', '/a;jsessionid=$?b=1'],
  ['answer', '{"token":"$","accessToken":"$","user":"ada"}', 's3cret'],
  ['answer', '{"tokens":{"access":"$","refresh":"$","type":"Bearer","expires":3600}}', 'abc'],
  ['answer', '{"tokens":{"access":{"token":"$"}},"sessionId":"$","session":{"id":"$"},"apiKeys":["$"]}'],
  ['answer', '{"url":"https://files.example/a.pdf?Expires=1&Signature=$&Key-Pair-Id=K1"}'],
  ['answer', '{"dsn":"postgres://app:$@db/app"}', 'sesame'],
  ['answer', '{"note":"$"}', `sk_live_${OPAQUE}`],
  ['answer', '{"passwordHash":"$"}', '$2b$10$N9qo8uLOickgx2ZMRZoMye'],
  ['answer', '{"pem":"-----BEGIN PRIVATE KEY-----\\n$\\n-----END PRIVATE KEY-----"}'],
  ['answer', '12:00 login user=ada password=$ ok\n12:01 Authorization: Bearer $\n12:02 token: $'],
  ['answer', 'Charged the card $ today', '4111 1111 1111 1111'],
  ['answer', '<meta name="csrf-token" content="$"><input name="_csrf" value="$"><br>'],
  ['answer', 'data: {"token":"$"}\n\n'],
  ['sent', '{"passwort":"$","contraseña":"$","senha":"$","motDePasse":"$"}', 'abc'],
  ['answer', '{"secret_key_base":"$","storage":"AccountName=a;AccountKey=$;"}'],
  [
    'answer',
    'https://hooks.slack.com/services/T01/B02/$ https://discord.com/api/webhooks/1234567890123456789/$',
  ],
  ['answer', 'user,note,password\r\nada,"a,\nb",$\r\nbob,,"$"\r\nlin,x,\r\nzed,y,$', 'abc12'],
  ['answer', '"API key";"user"\n$;ada\n'],
  ['url', '/bot123456789:$/getMe'],
  ['url', '/invitations/accept/$'],
  ['url', '/accounts/reset/MQ/$/'],
  ['header x-functions-key', '$'],
  ['sent', '{"method":"user.login","params":["ada","$"]}', 'x'],
  ['sent', '{"password_check":"$","passwordInput":"$","psw":"$"}', '1.22.333'],
  ['sent', '[{"op":"replace","path":"/password","value":"$"},{"field":"pin","value":"$"}]', '4711'],
  ['answer', '{"streamKey":"$","token_str":"$","access_token_v2":"$","privateKeyHex":"$"}'],
  ['answer', '[{"Name":"/db/password","Value":"$"}]'],
  ['answer', '{"headers":[["x-api-key","$"]]}'],
  ['answer', '{"data":{"login":"$"}}', OPAQUE + OPAQUE],
  ['answer', '{"mnemonic":"$"}', `${'anchor '.repeat(11)}rope`],
  ['answer', '{"mnemonic":"$","session_token_id":"$","ticket":"$","wsTicket":"$"}'],
  ['answer', '{"note":"$"}', `AIza${OPAQUE}${OPAQUE.slice(13)}`],
  ['answer', '<div data-page="{&quot;token&quot;:&quot;$&quot;}">'],
  ['script', 'show({"access_token":"$"})'],
  ['header set-cookie', 'sb-auth-token=%5B%22$%22%2Cnull%5D'],
  ['header authorization', 'Bearer $', 'abc'],
  ['header x-api-key', '$', 'abc'],
  ['header x-xsrf-token', '$'],
  ['header sec-websocket-protocol', 'graphql-ws, bearer, $', 'abc'],
  ['header cookie', 'theme=dark; connect.sid=$; shop=$'],
  ['header set-cookie', 'PHPSESSID=$; Path=/', 'abc'],
  ['header set-cookie', 'shop=$; HttpOnly'],
  ['header location', '/cb?code=$&state=xyz', 'abc123'],
  ['header location', '/cb?state=1#access_token=$&token_type=bearer', 'abc'],
  ['header location', '/login?next=%2Fcb%3Faccess_token%3D$%26a%3D1', 'abc'],
  ['header link', '</a?access_token=$>; rel="next", </b?auth%5Baccess_token%5D=$>; rel="last"', 'abc'],
])('a secret is replaced, once and for all, in the %s %j', ([place, template, secret = OPAQUE]) => {
  const masked = mask((masker) =>
    maskIn(
      masker,
      place,
      template.replace(/\$(?!pw)/g, () => secret),
    ),
  )
  expect(shown(masked)).toBe(template)
  expect(secretsWith('another').mask((masker) => maskIn(masker, place, masked)).result).toBe(masked)
})

test.for<[Place, string]>([
  ['sent', '{"maxToken":4096,"max_tokens":"100000","pass":12,"sessionId":17,"tokenCount":123456}'],
  ['sent', '{"fromToken":"ETH","toToken":"wrapped-bitcoin","token":"USDC.e","tokenId":"12345678"}'],
  ['sent', '{"token":"0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48"}'],
  ['sent', '{"pin":true,"gpio":{"pin":13},"address":{"city":"Pune","pinCode":"411001"}}'],
  ['sent', '{"code":"NO","coupon":{"code":"SAVE2024"},"password":"","showPassword":false}'],
  ['sent', '{"query":"mutation ($password: String!) { login(password: $password) { token } }"}'],
  ['form', 'pass=12&maxToken=4096&sessionId=17&key=title'],
  ['url', `/a?pageToken=${OPAQUE}&next_token=${OPAQUE}&syncToken=${OPAQUE}&cursor=${OPAQUE}`],
  ['url', `/orders/${OPAQUE}/tokens/0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48`],
  ['answer', `{"authorization":{"status":"approved","id":"${OPAQUE}","amount":12}}`],
  ['answer', '{"boardingPass":{"seat":"12A"},"credentials":["MD","Board-certified"],"pass":"passed"}'],
  ['answer', '{"tokens":["Hello"," world"],"usage":{"total_tokens":9},"token_type":"Bearer"}'],
  ['answer', '{"errors":{"password":["is too short"],"token":"expired"},"labels":{"password":"Passwort"}}'],
  ['answer', '{"passwordChangedAt":"2024-01-02T03:04:05Z","cookiePolicy":"strict-2","secretary":"Lin"}'],
  ['answer', '{"signature":"Kind regards, Ada","session":"morning-1","token":"color.primary.500"}'],
  ['answer', '{"orderNumber":"4242424242424242","at":1700000000000,"code":"E1234","state":"open"}'],
  ['answer', '{ "id" : 9007199254740993, "price": 1.0 }'],
  ['answer', 'Send a <token> in <b>each</b> call. Password: at least eight letters.'],
  ['answer', '<script>form.password=field.value</script>'],
  ['answer', '{"token":{"symbol":"ETH","value":"1000000000000000000"},"pbkdf2-password":"^1.2.1"}'],
  ['answer', '{"GITHUB_TOKEN":"${TOKEN}","Unexpected_token_1012":"inesperado."}'],
  ['header set-cookie', 'viewed=ORD-2024-000123; HttpOnly'],
  ['script', 'x={password:"password",token:a1b2c3d4}'],
  ['header set-cookie', 'theme=dark; HttpOnly'],
  ['header set-cookie', `last_order=${OPAQUE}`],
  ['header set-cookie', 'sid=; Max-Age=0'],
  ['header x-ratelimit-remaining-tokens', '149984'],
  ['header idempotency-key', OPAQUE],
  ['header x-idempotency-key', OPAQUE],
  ['answer', `{"token":"${OPAQUE}","decimals":6,"logprobs":[{"token":"_function","logprob":-1}]}`],
  ['answer', '{"RESET_PASSWORD":"RESET_PASSWORD","password":"şifre","apiKey":"sk-...abcd"}'],
  ['answer', '{"access":"read-write-2024","session":"spring-term-2025","required":["password","email"]}'],
  ['url', '/confirm/order-confirmation-page-2024?key=uploads/2026/a8f3b2c1d4e5.png'],
  ['script', 'token=getTokenFromTheStore'],
  ['answer', '{"forgotPassword":"Forgot?","pass":"day-pass","apiKey":"YOUR_API_KEY"}'],
  ['answer', `{"session":{"id":"${OPAQUE}","title":"Keynote"},"sms":{"sid":"${OPAQUE}","body":"Hi"}}`],
  ['answer', `{"ticket":"${OPAQUE}","seat":"12A","mnemonic":"MOV","tokenId":"${OPAQUE}"}`],
  ['answer', 'name,pass,token\nAda,12,ETH\n'],
  ['answer', '-----BEGIN PRIVATE KEY-----\\n...'],
])('data is kept in the %s %j', ([place, text]) => {
  expect(mask((masker) => maskIn(masker, place, text))).toBe(text)
})

test.for<[path: string, Place, text: string, secret?: string]>([
  ['/auth/login/', 'answer', '{"key":"$"}'],
  ['/api/sign-in', 'answer', '{"code":0,"data":"$"}'],
  ['/api/token', 'answer', '$\n'],
  ['/2fa/verify', 'sent', '{"code":"$"}', '482913'],
])('%s makes a secret of what is data on another path', ([path, place, template, secret = OPAQUE]) => {
  const text = template.replace('$', secret)
  const on = (url: string) => mask((masker) => (maskUrl(masker, url), maskIn(masker, place, text)))
  expect([shown(on(path)), on('/api/orders')]).toEqual([template, text])
})

test.for<[Place, string]>([
  ['sent', '{"query":"query ($id: Token) { me { t: accessToken, id: number } }"}'],
  ['url', `/graphql?query=${encodeURIComponent('{ me { t: accessToken, id: number } }')}`],
])('a secret that the %s asks for under a GraphQL alias is replaced', ([place, query]) => {
  const answer = '{"data":{"me":{"t":"$","id":"boat-123456"}}}'
  const masked = mask(
    (masker) => (maskIn(masker, place, query), maskIn(masker, 'answer', answer.replace('$', OPAQUE))),
  )
  expect(shown(masked)).toBe(answer)
})

describe('what travelled as a credential', () => {
  const echoed = (name: string, value: string, body: string) =>
    mask((masker) => [maskIn(masker, 'answer', body), maskHeader(masker, name, value, true)])[0]!

  test.for([
    ['authorization', `Bearer ${OPAQUE}`],
    ['authorization', basic(`ada:${OPAQUE}`)],
    ['authorization', basic(`${OPAQUE}:`)],
    ['cookie', `sid=${OPAQUE}`],
    ['cookie', `shop=${OPAQUE}`],
    ['cookie', `connect.sid=s%3A${OPAQUE}.c2lnbmF0dXJl`],
  ])('in %s: %s is replaced wherever else it occurs', ([name, value]) => {
    const body = '{"seen":"$","log":"as $.","link":"/a?b=%2F$","by":{"$":1}}'
    expect(shown(echoed(name!, value!, body.replaceAll('$', OPAQUE)))).toBe(body)
  })

  test.for([`order=${OPAQUE}`, `ref=${OPAQUE}`])(
    'does not include a record whose id is in the cookie %s',
    (cookie) => {
      const body = `{"id":"${OPAQUE}","url":"/orders/${OPAQUE}"}`
      expect(echoed('cookie', cookie, body)).toBe(body)
    },
  )

  test('is replaced in UTF-16', () => {
    const bytes = Buffer.from(`\ufeff<a>é<token>${OPAQUE}</token></a>`, 'utf16le')
    const masked = mask((masker) => maskBytes(masker, bytes, 'text/xml'))
    expect(shown(Buffer.from(masked).toString('utf16le'))).toBe('\ufeff<a>é<token>$</token></a>')
  })

  test('is replaced in bytes by as many', () => {
    const bytes = Buffer.concat([Buffer.from([0, 255, 24]), Buffer.from(OPAQUE), Buffer.from([1])])
    const masked = mask(
      (masker) => (maskHeader(masker, 'x-api-key', OPAQUE, true), maskBytes(masker, bytes, undefined)),
    )
    expect([masked.length, Buffer.from(masked).includes(OPAQUE)]).toEqual([bytes.length, false])
  })
})

test('a stand-in is the same for one secret and one key, and for no other', () => {
  const standIn = (key: string, place: Place, text: string) =>
    /redacted-\w+/.exec(secretsWith(key).mask((masker) => maskIn(masker, place, text)).result)![0]
  const first = standIn('a', 'sent', '{"password":"a b"}')
  expect(standIn('a', 'form', 'password=a+b')).toBe(first)
  expect(standIn('a', 'form', 'password=a+c')).not.toBe(first)
  expect(standIn('b', 'form', 'password=a+b').slice(13)).not.toBe(first.slice(13))
})

test.for<[Place, string]>([
  ['url', '/files/$/a'],
  ['answer', '{"id":"$"}'],
  ['answer', 'next=%2Fa%3Fb%3D$'],
  ['header cookie', 'shop=$'],
])('a JWT keeps its claims and loses its signature in the %s %j', ([place, text]) => {
  const masked = mask((masker) => maskIn(masker, place, text.replace('$', JWT)))
  expect(shown(masked)).toBe(text.replace('$', () => JWT.replace(OPAQUE, () => '$')))
})

test("a code beside a card's number is the card's", () => {
  const masked = mask((masker) => maskIn(masker, 'sent', '{"number":4242424242424242,"code":123}'))
  expect(shown(masked)).toBe('{"number":"$","code":"$"}')
})

test('Basic credentials keep their user', () => {
  const masked = mask((masker) => maskHeader(masker, 'authorization', basic('ada:sesame'), true))
  expect(shown(atob(masked.slice(6)))).toBe('ada:$')
})

test.for<[string[], Place, string, string]>([
  [['SSN'], 'answer', '{"ssn":{"n":1},"id":9007199254740993}', '{"ssn":"[redacted]","id":9007199254740993}'],
  [['ssn'], 'sent', '<a><s:ssn>\n<i>1</i></s:ssn><b>1</b></a>', '<a><s:ssn>[redacted]</s:ssn><b>1</b></a>'],
  [['ssn'], 'sent', '<ssn> <![CDATA[</ssn>abc]]> </ssn>', '<ssn>[redacted]</ssn>'],
  [['ssn'], 'url', '/a?user[ssn]=1&b=2', '/a?user[ssn]=[redacted]&b=2'],
  [['set-cookie'], 'header set-cookie', 'theme=dark; Path=/', 'theme=[redacted]; Path=/'],
  [['!token'], 'answer', `{"token":"${JWT}","secret":"abc"}`, `{"token":"${JWT}","secret":"$"}`],
  [['!sig'], 'header location', `/a?sig=${OPAQUE}`, `/a?sig=${OPAQUE}`],
  [['!sid'], 'header set-cookie', `sid=${OPAQUE}`, `sid=${OPAQUE}`],
])('redact: %j decides last in the %s %j', ([redact, place, text, wanted]) => {
  expect(shown(mask((masker) => maskIn(masker, place, text), redact))).toBe(wanted)
})

test.for([
  'token=',
  'password:"',
  '<token>',
  'eyJaaaaaaaa',
  'a',
  'A',
  ' ',
  '://a',
  '/a-',
  '-----BEGIN PRIVATE KEY-----',
  'pin: ',
  '<a ',
])('a long run of %j is got through', (piece) => {
  const text = `=:${piece.repeat(3e5 / piece.length)}`
  expect(mask((masker) => masker.text(text, true))).toMatch(/^=:/)
  const fields = { image: text.slice(2), auth: text.slice(2), other: 1 }
  expect(mask((masker) => masker.value(fields, { name: '', isSent: false }))).toHaveProperty('other', 1)
})
