import type { GraphqlSchema, Socket } from '@mockdock/core/adapter'
import type { ExecutionArgs } from 'graphql'
import { CloseCode, makeServer } from 'graphql-ws'
import type { Operations } from './operations.ts'

type Run = Parameters<GraphqlSchema['serve']>[1]

/** graphql-ws ends a stream early only if that calls itself a generator, and takes errors only as its own class. */
function generatorOf(results: ReturnType<Run>): any {
  return {
    [Symbol.toStringTag]: 'AsyncGenerator',
    [Symbol.asyncIterator]() {
      return this
    },
    return: () => results.return!(),
    async next() {
      const step = await results.next()
      const errors = step.value?.errors?.map((error: object) => ({ toJSON: () => error }))
      return errors ? { value: { ...step.value, errors } } : step
    },
  }
}

export function serveSocket(socket: Socket, operations: Operations, run: Run): void {
  const answer = ({ contextValue }: ExecutionArgs): any =>
    generatorOf((contextValue as () => ReturnType<Run>)())
  const server = makeServer({
    // Version 5 gives the whole message in place of its id.
    onSubscribe({ connectionParams }, id, payload = (id as any).payload) {
      const { document, errors } = operations.check(payload.query)
      const contextValue = (): unknown => run(payload as Parameters<Run>[0], connectionParams)
      return errors ? errors : { schema: operations.model.schema, document, contextValue }
    },
    execute: answer,
    subscribe: answer,
  })
  const onClose = server.opened(
    {
      protocol: socket.protocol,
      send: (text) => socket.send(text),
      close: (code, reason) => socket.close(code, reason),
      onMessage: (handle) =>
        void socket.on(
          'message',
          (data) =>
            void handle(String(data)).catch(() =>
              socket.close(CloseCode.BadRequest, 'Invalid message received'),
            ),
        ),
    },
    undefined,
  )
  socket.on('close', (code: number, reason) => void onClose(code, String(reason)))
}
