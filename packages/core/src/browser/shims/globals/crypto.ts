import { randomUUID } from '../node/random-uuid.ts'

export default { randomUUID }
