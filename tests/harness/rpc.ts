import { once } from 'node:events'
import { credentials, loadPackageDefinition, Metadata } from '@grpc/grpc-js'
import { loadSync } from '@grpc/proto-loader'
import { onTestFinished } from 'vitest'
import type { App } from './app.ts'

/** A native client for a service of the app's own `.proto` file. It closes with the test. */
export function grpcClient(
  app: App,
  file: string,
  service: string,
  options = {},
  security = credentials.createInsecure(),
): any {
  const loaded = loadPackageDefinition(loadSync(app.path(file), { longs: String, enums: String }))
  const Service = service.split('.').reduce((holder: any, name) => holder[name], loaded)
  const client = new Service(`127.0.0.1:${app.port}`, security, {
    'grpc.enable_http_proxy': 0,
    'grpc.use_local_subchannel_pool': 1,
    ...options,
  })
  onTestFinished(() => client.close())
  return client
}

/** Makes a call of any kind, and gives all that came back. For a client stream, `input` is a list. */
export async function grpcCall(
  client: any,
  name: string,
  input: any = {},
  { headers = {}, ...options }: any = {},
) {
  const { requestStream, responseStream } = client[name]
  const messages: any[] = []
  const metadata = Metadata.fromHttp2Headers(headers)
  const last = responseStream ? [] : [(_error, message) => message && messages.push(message)]
  const call = client[name](...(requestStream ? [] : [input]), metadata, options, ...last)
  let leading = {}
  call.on('metadata', (given) => (leading = given.getMap())).on('error', () => {})
  if (responseStream) call.on('data', (message) => messages.push(message))
  if (requestStream) {
    for (const message of input) call.write(message)
    call.end()
  }
  const {
    code,
    details,
    metadata: trailing,
  } = await new Promise<any>((resolve) => call.on('status', resolve))
  if (responseStream && code === 0 && !call.readableEnded) await once(call, 'end')
  return { code, details, messages, headers: leading as any, trailers: trailing.getMap() }
}

/** A message in the envelope that gRPC, gRPC-Web and Connect's streams share. */
export function frame(bytes: Buffer | string, flags = 0): Buffer {
  const head = Buffer.of(flags, 0, 0, 0, 0)
  head.writeUInt32BE(Buffer.byteLength(bytes), 1)
  return Buffer.concat([head, Buffer.from(bytes)])
}

export function framesIn(bytes: Buffer): { flags: number; bytes: Buffer }[] {
  if (bytes.length === 0) return []
  const end = 5 + bytes.readUInt32BE(1)
  return [{ flags: bytes[0], bytes: bytes.subarray(5, end) }, ...framesIn(bytes.subarray(end))]
}
