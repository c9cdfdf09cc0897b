import type { Skip } from '../target.ts'

export const skips: Skip[] = [
  {
    reason: 'a page has no inspector, and so no control API',
    tests: [
      'control API',
      'the inspector option',
      'what the inspector shows',
      'what the inspector follows',
      'a slow network (',
      'a body past the nesting limit is listed',
      'is shown where it is written',
      'a write that is made to fail does not run',
    ],
  },
  { reason: 'a page has no sandboxes: each tab has its own state', tests: ['sandboxes (', 'added mocks ('] },
  {
    reason: 'a page has no process to end or to look into',
    tests: ['a mock that would end the process', 'exit is a 500', 'delay > ends when the client leaves'],
  },
  {
    reason: 'a page has no disk',
    tests: [
      'a full disk',
      'a persisted database',
      'persisted resources',
      'shared rows (',
      'missing-file is a 500',
      'uploads are removed on Ctrl+C',
      'uploads in the uploadDir',
    ],
  },
  { reason: "a page gets a package's build for browsers", tests: ['a package with a build for browsers'] },
  {
    reason: 'a page has no port for HTTP/2 to share',
    tests: ['cleartext HTTP/2', 'HTTP/2 without the proto option', 'native gRPC'],
  },
  { reason: 'a socket.io server needs Node, and fails the build', tests: ['socket.io (browser)'] },
  { reason: 'a page has no node:stream', tests: ['node-stream is sent', 'from a node source'] },
  {
    reason: 'proxy needs Node, and fails the build',
    tests: ['mocks that use a backend (browser) > proxy >'],
  },
  {
    reason: 'a stray error cannot be traced to a mock, so it is the browser that reports it',
    tests: ['errors whose stack has no mock file in it', 'a throw in timer is', 'after the answer is logged'],
  },
  {
    reason: 'the code is minified, so a throw is placed at its mock',
    tests: ['the line of the helper', "a resolver's fault is a 500 that names its line"],
  },
  {
    reason: 'a page cannot offer an upgrade, nor leave a body unfinished',
    tests: [
      'an offer',
      'is a 413 before it is sent',
      'is a 413 as soon as it passes',
      'in the middle of its body',
    ],
  },
  {
    reason: 'no call leaves the page, so CORS has no part',
    tests: [
      'from an allowed origin',
      'a page on another origin can read a replay',
      'another origin can read X-Total-Count',
    ],
  },
  {
    reason: 'a page does not check hand-written mocks against a contract',
    tests: ['validateResponses warns'],
  },
  {
    reason: 'the build warns of a file that loads for over five seconds, and never learns its paths',
    tests: ['the mock "late" is served'],
  },
  { reason: "Chromium's DecompressionStream has no Brotli", tests: ['brotli is parsed'] },
  { reason: 'a page can keep no key, so no cookie is signed', tests: ['cookiesOptions.keys signs'] },
]
