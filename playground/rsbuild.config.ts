import { pluginMockServer } from '@mockdock/rsbuild'
import { defineConfig } from '@rsbuild/core'

export default defineConfig({
  output: { assetPrefix: 'auto' },
  html: { template: './index.html' },
  source: { entry: { index: './src/main.ts' }, define: { __HOST__: JSON.stringify('Rsbuild') } },
  plugins: [
    pluginMockServer({ prefix: '/api', wsPrefix: '/ws', reload: true, build: { target: 'browser' } }),
  ],
})
