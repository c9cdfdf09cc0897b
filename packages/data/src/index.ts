// What a field's name says of its value, for @mockdock/openapi and @mockdock/rpc.
export * from './plausible/ids.ts'
export * from './plausible/outcome.ts'
export * from './plausible/page.ts'
export * from './plausible/paging.ts'
export { fullNameIn } from './plausible/things.ts'
export * from './plausible/values.ts'
export * from './plausible/preference.ts'
export * from './plausible/words.ts'
