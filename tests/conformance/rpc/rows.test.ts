import { expect, test } from 'vitest'
import { forSourceAndBuilt, useApp } from '../../harness/index.ts'

const proto = `syntax = "proto3";
package shop.v1;
import "google/protobuf/empty.proto";
import "google/protobuf/field_mask.proto";
import "google/protobuf/timestamp.proto";
service Library {
  rpc CreateShelf(Shelf) returns (Shelf);
  rpc CreateBook(CreateBookRequest) returns (Book);
  rpc GetBook(Named) returns (Book);
  rpc ListBooks(ListBooksRequest) returns (ListBooksResponse);
  rpc UpdateBook(UpdateBookRequest) returns (Book);
  rpc DeleteBook(Named) returns (google.protobuf.Empty);
}
service TodoService {
  rpc Create(NewTodo) returns (TodoResponse);
  rpc List(google.protobuf.Empty) returns (Todos);
  rpc Update(Todo) returns (TodoResponse);
  rpc Delete(TodoId) returns (google.protobuf.Empty);
}
message Shelf { string name = 1; }
message Book { string name = 1; string title = 2; string author_name = 3; google.protobuf.Timestamp create_time = 4; }
message Named { string name = 1; }
message CreateBookRequest { string parent = 1; string book_id = 2; Book book = 3; }
message UpdateBookRequest { Book book = 1; google.protobuf.FieldMask update_mask = 2; }
message ListBooksRequest { string parent = 1; int32 page_size = 2; string page_token = 3; }
message ListBooksResponse { repeated Book books = 1; string next_page_token = 2; int32 total_size = 3; }
message Todo { int64 id = 1; string due_text = 2; bool done = 3; }
message NewTodo { string due_text = 1; }
message TodoId { int64 todo_id = 1; }
message TodoResponse { Todo todo = 1; }
message Todos { repeated Todo todos = 1; }
`
const rows = `import { defineRows } from '@mockdock/core'
export default defineRows('Todo', [{ due_text: 'Now', done: true }])`

forSourceAndBuilt('the standard methods of a service', (target) => {
  const app = useApp(target, {
    files: { 'protos/library.proto': proto, 'mock/todos.mock.ts': rows },
    options: { proto: './protos' },
  })
  const call = async (method, json = {}) => (await app.post(`/shop.v1.${method}`, { json })).json

  test('a created message is read back, listed, updated by its mask and deleted', async () => {
    const { name: parent } = await call('Library/CreateShelf')
    const request = { parent, bookId: 'knots', book: { title: 'Knots', authorName: 'A' } }
    const book = await call('Library/CreateBook', request)
    const name = `${parent}/books/knots`
    expect(book).toEqual({ name, title: 'Knots', authorName: 'A', createTime: expect.any(String) })
    expect((await call('Library/CreateBook', request)).code).toBe('already_exists')
    expect(await call('Library/GetBook', { name })).toEqual(book)
    expect(await call('Library/ListBooks', { parent })).toEqual({ books: [book], totalSize: 1 })

    await call('Library/UpdateBook', { book: { name, title: 'Ignored' }, updateMask: 'authorName' })
    expect(await call('Library/GetBook', { name })).toEqual({ ...book, authorName: undefined })
    expect(await call('Library/DeleteBook', { name })).toEqual({})
    expect((await call('Library/GetBook', { name })).code).toBe('not_found')
  })

  test('a parent that was never seen has rows, which page to their end and can be got', async () => {
    const parent = 'shelves/top'
    await call('Library/CreateBook', { parent, book: { title: 'New' } })
    const books: any[] = []
    let pageToken
    do {
      const page = await call('Library/ListBooks', { parent, pageSize: 21, pageToken })
      books.push(...page.books)
      pageToken = page.nextPageToken
    } while (pageToken)
    expect([books[0].title, new Set(books.map(({ name }) => name)).size]).toEqual(['New', 43])
    expect(await call('Library/GetBook', { name: books[9].name })).toEqual(books[9])
  })

  test('flat requests and wrapped answers act on the rows of defineRows', async () => {
    const { todo } = await call('TodoService/Create', { dueText: 'Soon' })
    await call('TodoService/Update', { id: '1', done: false })
    expect((await call('TodoService/List')).todos).toEqual([
      { id: '2', dueText: 'Soon' },
      { id: '1', dueText: 'Now' },
    ])
    await call('TodoService/Delete', { todoId: todo.id })
    expect((await call('TodoService/List')).todos).toHaveLength(1)
  })
})
