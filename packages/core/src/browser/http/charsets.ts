export * as charsets from '../../base/charsets.ts'
