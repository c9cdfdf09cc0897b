/** What socket.io serves below its path. It would read them from its own folder, which a built service lacks. */
export const CLIENT_SCRIPTS = new Map(
  ['socket.io.js', 'socket.io.min.js', 'socket.io.esm.min.js', 'socket.io.msgpack.min.js'].map((name) => [
    name,
    `socket.io/client-dist/${name}?raw`,
  ]),
)
