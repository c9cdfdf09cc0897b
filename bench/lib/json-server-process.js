// json-server's router alone, without its logger, compression and static files.
import jsonServer from 'json-server'

const [file, port] = process.argv.slice(2)

jsonServer.create().use('/api', jsonServer.router(file)).listen(Number(port), '127.0.0.1')
process.on('disconnect', () => process.exit())
