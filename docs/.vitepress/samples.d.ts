// What the samples use of libraries that this repository does not install. These parts go unchecked.
declare module '@aws-sdk/client-s3'
declare module '@react-router/dev/vite'
declare module '@sveltejs/kit/vite'
declare module 'astro/config'
declare module 'express'
declare module 'fast-xml-builder'
declare module 'fast-xml-parser'
declare module 'hono'
declare module 'jose'
declare module 'mockjs'
declare module 'oauth2-mock-server'
declare module 'oidc-client-ts'
declare module 'openai'
declare module '*/oidc-key.json'

declare function defineNuxtConfig(config: object): object
declare function importScripts(url: string): void

// What openapi-typescript writes, cut down to the operations that the guide uses.
declare module '*/api' {
  type Json<Body> = { content: { 'application/json': Body } }
  type OnBoat<Responses> = { parameters: { path: { id: number } }; responses: Responses }
  export interface paths {
    '/boats/{id}': { get: OnBoat<{ 200: Json<{ id: number; title: string }> }> }
    '/boats/{id}/sink': { post: OnBoat<{ 409: Json<{ reason: string }> }> }
  }
}
