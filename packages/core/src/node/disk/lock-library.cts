// CommonJS, since only a plain `require` is bundled into the service, waits until it is called, and is synchronous.
// The library listens for the process's signals from the moment that it is loaded.
export = (): typeof import('proper-lockfile') => require('proper-lockfile')
