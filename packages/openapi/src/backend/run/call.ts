import type { ExactJson, Row, Store } from '@mockdock/core/adapter'
import { holds, TOKEN } from '../model/accounts.ts'
import type { Api } from '../model/api.ts'
import { withoutId } from '../model/names.ts'
import type { Resource } from '../model/resource.ts'
import type { Role } from '../model/role.ts'
import { answer, keyAlone, type Outcome } from './answer.ts'
import { fits } from './fit.ts'
import { listPage } from './list-page.ts'
import { valuesOf } from './list.ts'
import { deleteRow, isSameKey, rowNamedBy } from './references.ts'
import { RequestRows, type Received } from './request-rows.ts'
import { Sessions } from './sessions.ts'
import { Presenter } from './show.ts'
import { signedIn } from './signed-in.ts'
import { Refusal, Writer } from './write.ts'

/** One request to an operation that has a role. */
export class Call {
  readonly #api: Api
  readonly #role: Role
  readonly #store: Store
  readonly #json: ExactJson
  readonly #received: Received
  readonly #presenter: Presenter
  readonly #sessions: Sessions
  readonly #named: RequestRows

  constructor(api: Api, role: Role, store: Store, json: ExactJson, received: Received) {
    this.#api = api
    this.#role = role
    this.#store = store
    this.#json = json
    this.#received = received
    this.#presenter = new Presenter(store, json)
    this.#sessions = new Sessions(store, api.users)
    this.#named = new RequestRows(api, role, store, json, received, this.#sessions)
  }

  get #resource(): Resource {
    return this.#role.resource!
  }

  get #writer(): Writer {
    return new Writer(this.#store, this.#api.resources, this.#json)
  }

  /** Throws a `Refusal` or an `Unplaced`. */
  run(): Outcome {
    const { kind, effect, field, output, row: naming } = this.#role
    const { request, body } = this.#received
    if (kind === 'list')
      return listPage(this.#role, this.#store, this.#presenter, this.#received, this.#named.rowsInScope())
    if (kind === 'values')
      return answer(
        this.#role,
        valuesOf(this.#store.collection(this.#resource.name).rows, field!).filter((each) =>
          fits(each, output!.view.item),
        ),
      )
    if (kind === 'signIn') return this.#signedIn(this.#sessions.signIn(body))
    if (kind === 'refresh') return this.#signedIn(this.#sessions.userOf(request))
    if (kind === 'signUp') return this.#signedIn(this.#create())
    if (kind === 'signOut') {
      this.#sessions.signOut(request)
      return {}
    }
    if (
      kind === 'create' ||
      (kind === 'save' && !(typeof naming === 'object' && this.#named.param(naming.param)))
    ) {
      const row = this.#create()
      return { ...(output ? this.#shown(row) : keyAlone(this.#role, row)), created: row[this.#resource.key] }
    }
    const row = this.#named.row()
    if (kind === 'delete') return this.#delete(row)
    if (field) return this.#related(row, field)
    if (kind === 'action' && effect) this.#writer.act(this.#resource, row, effect, body)
    if (kind === 'replace' || kind === 'update' || kind === 'save') this.#update(row)
    return naming === 'me' && holds(output?.view, TOKEN, 0)
      ? this.#signedIn(row, this.#sessions.tokenOf(request))
      : this.#shown(row)
  }

  #create(): Row {
    const { endpoint, scope, input } = this.#role
    const { parent, fixed } = this.#named.scope()
    const author = (target: Resource): unknown =>
      target === this.#api.users ? this.#sessions.userOf(this.#received.request)?.[target.key] : undefined
    const resource = this.#resource
    // An upload sends none of the row's fields.
    const sent = endpoint.request && !input ? {} : this.#named.sent
    // A body such as `{ labelId: 7 }` puts a row that exists on the parent's list.
    const named = scope?.isInParent
      ? Object.keys(sent).find((name) => resource.isCalled(withoutId(name) ?? ''))
      : undefined
    const row =
      (named && rowNamedBy(this.#store, resource, sent[named])) ||
      this.#writer.create(resource, sent, input?.view, fixed, author)
    if (scope?.isInParent)
      parent![scope.field] = [...new Set([parent![scope.field] ?? [], row[resource.key]].flat())]
    return row
  }

  #update(row: Row): void {
    const { kind, input } = this.#role
    this.#writer.update(
      this.#resource,
      row,
      this.#named.sent,
      input?.view,
      kind === 'replace' && input !== undefined,
    )
  }

  #delete(row: Row): Outcome {
    const { scope } = this.#role
    const outcome = this.#shown(row)
    const parent = scope?.isInParent ? this.#named.scope().parent : undefined
    if (parent)
      parent[scope!.field] = [parent[scope!.field]]
        .flat()
        .filter((key) => !isSameKey(key, row[this.#resource.key]))
    else deleteRow(this.#store, this.#api.resources, this.#resource, row)
    return outcome
  }

  #related(row: Row, field: string): Outcome {
    const { output } = this.#role
    const link = this.#resource.links.get(field)
    if (!link) return fits(row[field], output!.view) ? answer(this.#role, row[field]) : {}
    const found =
      row[link.field] == null
        ? undefined
        : this.#store.collection(link.target.name).findOrMake(row[link.field])
    if (!found) throw new Refusal([404], `That ${this.#resource.name} has no ${field}.`)
    return answer(this.#role, this.#presenter.show(link.target, found, output!.view))
  }

  #shown(row: Row): Outcome {
    const { output } = this.#role
    return output ? answer(this.#role, this.#presenter.show(this.#resource, row, output.view)) : {}
  }

  #signedIn(user: Row | undefined, token = this.#sessions.issue(user)): Outcome {
    return signedIn(this.#api, this.#role, this.#presenter, user, token)
  }
}
