const PER_CONNECTION = 1000
/** A prime, so that the walk reaches every mock and no two neighbours follow each other. */
const STRIDE = 7919

const ROW = {
  id: 1042,
  name: 'Ada Lovelace',
  email: 'ada@example.com',
  tags: ['a', 'b'],
  price: 12.5,
  paid: true,
}

/** About 1 KB of JSON, in the shape that a form sends. */
export const JSON_POST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ rows: Array.from({ length: 10 }, () => ROW) }),
}

let serial = 0

/**
 * Options for autocannon in which each request has a path and a query of its own. They are built ahead,
 * since a slower generator would make every server look alike.
 * @param {number} count of mocks
 * @param {(mock: number, id: number) => string} pathOf
 */
export function varied(count, pathOf, request = {}) {
  const next = () => {
    const id = serial++
    return { ...request, path: `${pathOf((id * STRIDE) % count, id)}?page=${id % 50}&sort=name&q=term${id}` }
  }
  return {
    setupClient: (client) => client.setRequests(Array.from({ length: PER_CONNECTION }, next)),
  }
}
