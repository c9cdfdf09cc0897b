// `vite build` in the working directory, with one contender's plugin.
import { build } from 'vite'

const [contender, options] = process.argv.slice(2)
const MODULES = { mockdock: '../../packages/vite/dist/index.js', peer: 'vite-plugin-mock-dev-server' }

const plugins =
  contender in MODULES ? [(await import(MODULES[contender])).mockDevServerPlugin(JSON.parse(options))] : []
await build({ plugins, configFile: false, logLevel: 'warn' })
