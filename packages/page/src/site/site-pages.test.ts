import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { SitePages } from './site-pages.ts'

const TAG = '<script src="/mockdock.js?v=1"></script>'
const pagesAt = (base: string, nonce?: string) =>
  new SitePages('mockdock.js?v=1', { outDir: resolve('dist'), base, nonce })
const edit = (html: string) => pagesAt('/').edit('index.html', html)?.toString()

// `@` is where the script belongs.
test.for([
  '<!doctype html><html><head><meta charset="utf-8">@<link rel=stylesheet href=a.css><script src=a.js></script>',
  '<!DOCTYPE html>\r\n<HTML lang=de><HEAD>@<TITLE>Grüße</TITLE></HEAD>',
  '<!doctype html>@<title>No head</title><header></header>',
  '@<div id="app"></div><script type="module" src="a.js"></script>',
  '\ufeff@<script>a()</script>',
  '<!-- <head><script src=old.js></script> --><html><head>@</head>',
  '<head><!--><meta charset=utf-8>@<!-- <meta charset=latin1> -->',
  '<head data-a="a > b" data-b=\'<script>\'>@',
  '<head><title><script></title><meta http-equiv="Content-Type" content="text/html; charset=utf-8">@',
  '<head>@<script>document.write("<base href=/a/><meta charset=utf-8>")</script>',
  '<head><base href="/">@</head><body><template><base href="/a/"></template>',
  '<head><script type="importmap">{}</script>@<script type="module" src="a.js"></script>',
  '<head>@</head><body><svg><title/></svg><head>',
])('the script goes into %j, once', (marked) => {
  const expected = marked.replace('@', TAG)
  expect(edit(marked.replace('@', ''))).toBe(expected)
  expect(edit(expected)).toBe(expected)
})

test('a charset and an import map behind a script come to the front', () => {
  const [own, map, charset] = [
    '<script>a()</script>',
    '<script type=importmap>{}</script>',
    '<meta charset=utf-8>',
  ]
  expect(edit(`<head>${own}${map}${charset}`)).toBe(`<head>${charset}${map}${TAG}${own}`)
})

test('the tag of an earlier build is replaced, and one written by hand keeps its URL', () => {
  expect(edit('<head><script src=a.js></script><script src="./mockdock.js?v=0"></script>')).toBe(
    `<head>${TAG}<script src=a.js></script>`,
  )
  const byHand = '<script src="/app/mockdock.js"></script>'
  expect(edit(`<head><title>A</title>${byHand}`)).toBe(`<head><title>A</title>${byHand}`)
  expect(edit(`<head><script src=a.js></script>${byHand}`)).toBe(`<head>${byHand}<script src=a.js></script>`)
})

test.for(['<li>A row</li>', 'google-site-verification: google1.html', '<!-- <html> -->', ''])(
  '%j is no page',
  (text) => {
    expect(edit(text)).toBeUndefined()
  },
)

test.for([
  ['Latin-1', (text: string) => Buffer.from(text, 'latin1')],
  ['UTF-16LE', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
] as const)('a page in %s stays so', ([, encode]) => {
  expect(pagesAt('/').edit('a.html', encode('<head><title>à é</title>'))).toEqual(
    encode(`<head>${TAG}<title>à é</title>`),
  )
})

test("the nonce is the page's own, or else the host's, and stays text", () => {
  const withNonce = (html: string) => pagesAt('/', 'a"<').edit('a.html', html)!.toString()
  expect(withNonce('<head><script nonce="{{ n }}"></script>')).toContain('?v=1" nonce="{{ n }}">')
  expect(withNonce('<head><meta property="csp-nonce" nonce=abc>')).toContain('?v=1" nonce="abc">')
  expect(withNonce('<head>')).toContain('?v=1" nonce="a&#34;&#60;">')
})

test.for([
  ['/demo', 'a/b.html', '', '/demo/'],
  ['https://cdn.example/v1/', 'a/b.html', '', 'https://cdn.example/v1/'],
  ['//cdn.example/', 'index.html', '', '//cdn.example/'],
  ['./', 'index.html', '', ''],
  ['auto', 'a/b/index.html?1', '', '../../'],
  ['', '../index.html', '', 'dist/'],
  ['./', 'a/b.html', '<base href="../">', ''],
  ['./', 'a/b.html', '<base href="..">', ''],
  ['./', 'a/b.html', '<base href="/demo/">', ''],
  ['./', 'a/b.html', '<base href="/demo/a/">', '../'],
  ['./', 'index.html', '<base href="app/page.html">', '../'],
  ['./', 'a/b.html', '<base target="_blank">', '../'],
  ['./', 'a/b.html', '<script></script><base href="/demo/">', '../'],
] as const)('with the base %j, %s with %j finds the script in %j', ([base, page, head, folder]) => {
  expect(pagesAt(base).edit(page, `<head>${head}`)!.toString()).toContain(`src="${folder}mockdock.js?v=1"`)
})
