import { randomId as randomUUID } from '../../../base/random-id.ts'

export default { randomUUID }
