import { render } from 'preact'
import { connect } from './server/connection.ts'
import { App } from './shell/app.tsx'

connect()
render(<App />, document.body)
