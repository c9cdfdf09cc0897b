import { render } from 'preact'

render(<h1>Mockdock</h1>, document.body)
