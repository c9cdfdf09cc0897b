import { randomId as randomUUID } from '@mockdock/core/modules/base/random-id'

export default { randomUUID }
