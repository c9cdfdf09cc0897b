import { MockServerPlugin } from '@mockdock/rspack'
import { rspack } from '@rspack/core'

/** @type {import('@rspack/core').Configuration} */
export default {
  mode: 'development',
  context: import.meta.dirname,
  entry: './src/main.ts',
  module: {
    rules: [
      { test: /\.ts$/, loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript' } } } },
      { test: /\.css$/, type: 'css' },
    ],
  },
  plugins: [
    new MockServerPlugin({ prefix: '/api', wsPrefix: '/ws', reload: true, build: { target: 'browser' } }),
    new rspack.HtmlRspackPlugin({ template: './index.html' }),
    new rspack.DefinePlugin({ __HOST__: JSON.stringify('Rspack') }),
  ],
  stats: 'errors-warnings',
}
