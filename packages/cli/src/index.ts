export * from '@mockdock/core/helpers'
