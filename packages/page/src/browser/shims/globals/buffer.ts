import { Buffer as Bytes } from '../node/buffer.ts'

export default { Buffer: Bytes }
