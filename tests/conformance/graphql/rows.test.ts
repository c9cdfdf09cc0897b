import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'
import { asker, graphqlFile, schema } from './harbour.ts'

forSourceAndBuilt('a GraphQL schema with no mock', (target) => {
  const app = useApp(target, {
    options: { graphql: 'schema.graphql' },
    files: {
      'schema.graphql': schema,
      'mock/ports.mock.ts': graphqlFile(
        `defineRows('Port', [{ name: 'Leith' }, { name: 'Oban' }, { id: 9, name: 'Wick' }])`,
      ),
    },
  })
  const data = async (query: string, variables?: object) => {
    const result = await asker(app)(query, variables)
    expect(result.errors).toBeUndefined()
    return result.data
  }
  const create = async (input: object) =>
    (await data('mutation ($input: BoatInput!) { createBoat(input: $input) { boat { id } } }', { input }))
      .createBoat.boat.id

  test('has the same node wherever it is reached', async () => {
    const fields = '... on Boat { id title length builtAt colour engine { power } owner { id name } }'
    const boat = (await data(`{ boats(first: 3) { nodes { ${fields} } } }`)).boats.nodes[2]
    const again = await data(
      `query ($id: ID!, $owner: ID!) { boat(id: $id) { ${fields} } node(id: $id) { ${fields} } owner(id: $owner) { boats { ${fields} } } }`,
      { id: boat.id, owner: boat.owner.id },
    )
    expect(again).toEqual({ boat, node: boat, owner: { boats: expect.arrayContaining([boat]) } })
    expect([Date.parse(boat.builtAt) > 0, typeof boat.colour]).toEqual([true, 'string'])
  })

  test('pages a connection to its end, in both directions', async () => {
    const walk = async (size: string, from: string, more: string, cursor: string) => {
      const pages = []
      for (let info = { [more]: true } as any; info[more];) {
        const { boats } = await data(
          `query ($at: String) { boats(${size}: 10, ${from}: $at) { totalCount edges { node { id } } pageInfo { ${more} ${cursor} } } }`,
          { at: info[cursor] },
        )
        pages.push(boats.edges.map(({ node }) => node.id))
        info = boats.pageInfo
      }
      return pages
    }
    const forwards = (await walk('first', 'after', 'hasNextPage', 'endCursor')).flat()
    expect(new Set(forwards).size).toBe((await data('{ boats { totalCount } }')).boats.totalCount)
    expect((await walk('last', 'before', 'hasPreviousPage', 'startCursor')).reverse().flat()).toEqual(
      forwards,
    )
  })

  test('pages by limit and offset', async () => {
    const { notes } = await data('{ notes(limit: 5, offset: 40) { items { id } total hasMore } }')
    expect(notes).toEqual({ items: [{ id: '41' }, { id: '42' }], total: 42, hasMore: false })
  })

  test('filters, searches and sorts', async () => {
    const id = await create({ title: 'Puffin', length: 9000, ownerId: 'o7' })
    const found = await data(`{
      sunk: boats(filter: { status: SUNK }) { nodes { status } }
      named: boats(filter: { search: "puff" }) { nodes { id } }
      owned: boats(filter: { ownerId: "o7" }) { nodes { id } }
      sorted: boats(orderBy: LENGTH_DESC) { nodes { length } } }`)
    expect(new Set(found.sunk.nodes.map(({ status }) => status))).toEqual(new Set(['SUNK']))
    expect([found.named.nodes, found.owned.nodes]).toEqual([[{ id }], [{ id }]])
    const lengths = found.sorted.nodes.map(({ length }) => length)
    expect(lengths).toEqual(lengths.toSorted((a, b) => b - a))
  })

  test('answers a union with each of its members', async () => {
    const { search } = await data('{ search { __typename } }')
    expect(search.slice(0, 2)).toEqual([{ __typename: 'Boat' }, { __typename: 'Owner' }])
  })

  test('creates, updates and deletes through inputs and payloads', async () => {
    const { createBoat } =
      await data(`mutation { createBoat(input: { title: "Gull", ownerId: "o1", clientMutationId: "m" }) {
      boat { id title starred notes { id } owner { id } } boatEdge { node { title } } userErrors { message } clientMutationId } }`)
    const { id } = createBoat.boat
    expect(createBoat).toEqual({
      boat: { id, title: 'Gull', starred: false, notes: [], owner: { id: 'o1' } },
      boatEdge: { node: { title: 'Gull' } },
      userErrors: [],
      clientMutationId: 'm',
    })
    await data(
      `mutation { boatUpdate(input: { id: "${id}", length: 31 }) { boat { id } } starBoat(id: "${id}") { id } }`,
    )
    const read = `{ boats(first: 1) { nodes { id } } boat(id: "${id}") { title length starred } owner(id: "o1") { boats { id } } }`
    expect(await data(read)).toEqual({
      boats: { nodes: [{ id }] },
      boat: { title: 'Gull', length: 31, starred: true },
      owner: { boats: [{ id }] },
    })
    const remove = `mutation { deleteBoat(id: "${id}") { deletedId success } }`
    expect((await data(remove)).deleteBoat).toEqual({ deletedId: id, success: true })
    expect(await data(read)).toMatchObject({ boat: null, owner: { boats: [] } })
    expect((await data(remove)).deleteBoat).toEqual({ deletedId: null, success: false })
  })

  test('does not delete a row for a mutation that removes something from it', async () => {
    const id = await create({ title: 'Kept' })
    await data(`mutation { removeFlag(boatId: "${id}") { id } }`)
    expect((await data(`{ boat(id: "${id}") { title } }`)).boat).toEqual({ title: 'Kept' })
  })

  test('adds a row to the parent that its input names', async () => {
    const id = await create({})
    await data(`mutation { addNote(boatId: "${id}", text: "Leaks") { id } }`)
    expect((await data(`{ boat(id: "${id}") { notes { text } } }`)).boat.notes).toEqual([{ text: 'Leaks' }])
  })

  test('keeps what is put in an object with no key', async () => {
    await data('mutation { updateSettings(theme: "dark") { theme } }')
    expect(await data('{ settings { theme } }')).toEqual({ settings: { theme: 'dark' } })
  })

  test('starts from the rows of defineRows, and makes up no others', async () => {
    const country = expect.any(String)
    expect((await data('{ ports { id name country } }')).ports).toEqual([
      { id: 1, name: 'Leith', country },
      { id: 2, name: 'Oban', country },
      { id: 9, name: 'Wick', country },
    ])
    await data('mutation { deletePorts(ids: [1, 2]) }')
    expect(
      await data('{ ports { id } a: port(id: 9) { __typename } b: port(id: 5) { __typename } }'),
    ).toEqual({
      ports: [{ id: 9 }],
      a: { __typename: 'Port' },
      b: { __typename: 'NotFoundError' },
    })
  })
})
