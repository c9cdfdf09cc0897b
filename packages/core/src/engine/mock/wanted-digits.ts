// A module of its own, so that a page whose validators want no long number can leave out the parser.
export { keepBodyDigits } from '../../base/json/body-digits.ts'
