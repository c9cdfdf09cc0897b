/** A build runs its mocks in the page, so it has no server and no inspector. */
export const isBuilt: boolean = process.env.NODE_ENV === 'production'
