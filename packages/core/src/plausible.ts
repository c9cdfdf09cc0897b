// What a field's name says of its value, for @mockdock/openapi and @mockdock/rpc. This is not for users.
export * from './base/plausible/ids.ts'
export * from './base/plausible/outcome.ts'
export * from './base/plausible/page.ts'
export * from './base/plausible/paging.ts'
export * from './base/plausible/values.ts'
export * from './base/plausible/wish.ts'
export * from './base/plausible/words.ts'
