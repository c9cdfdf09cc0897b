/** Headers about a connection, which neither a `Request` nor a `Response` has. */
export const CONNECTION_HEADERS = ['connection', 'keep-alive', 'transfer-encoding', 'upgrade', 'expect']
