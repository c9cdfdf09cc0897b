// For the tests that @mockdock/vite runs in a browser, so it imports nothing of Node. This is not for users.
export { XhrAnswer } from './node/intercept/xhr-answer.ts'
