// The app always holds an object with the browser's own prototype, so `instanceof`, subclasses and later patches work.

type Members = Record<string, any>
type Class = { new (...args: any[]): object; prototype: object }

const EVENTS = ['open', 'message', 'messageerror', 'error', 'close']

/** What answers in the browser's place for an object, as far as it has the member that is asked for. */
export const standIns = new WeakMap<object, Members>()

/** Makes each member of a prototype look for a stand-in first. */
export function divert({ prototype }: Class): void {
  for (const [name, member] of Object.entries<Members>(Object.getOwnPropertyDescriptors(prototype))) {
    for (const kind of ['get', 'set', 'value']) {
      const native: unknown = member[kind]
      if (typeof native !== 'function' || name === 'constructor') continue
      member[kind] = function (this: object, ...args: unknown[]): unknown {
        const standIn = standIns.get(this)
        if (!standIn || !(name in standIn)) return native.apply(this, args)
        if (kind === 'set') return (standIn[name] = args[0])
        return kind === 'get' ? standIn[name] : standIn[name](...args)
      }
      Object.defineProperty(prototype, name, member)
    }
  }
}

/** Catches `new`. Where `make` gives nothing, the app gets the browser's own object. */
export function catchNew<Native extends Class>(
  native: Native,
  make: (args: any[], kind: Class) => object | undefined,
): Native {
  divert(native)
  return (native.prototype.constructor = new Proxy(native, {
    construct: (_, args, kind) => make(args, kind as Class) ?? Reflect.construct(native, args, kind),
  }))
}

/** An event target that looks like a `kind`, and has `members` and `on…` handlers. It opens no connection. */
export function lookAlike(kind: Class, members: Members): EventTarget {
  const target: EventTarget = Reflect.construct(EventTarget, [], kind)
  for (const type of EVENTS) {
    let handler: unknown = null
    const listener = (event: Event): unknown => typeof handler === 'function' && handler.call(target, event)
    Object.defineProperty(members, `on${type}`, {
      get: () => handler,
      set(value) {
        handler = value
        target.addEventListener(type, listener)
      },
    })
  }
  standIns.set(target, members)
  return target
}

/** Lets a look-alike have the events of the real thing. */
export function passEvents<Real extends EventTarget>(real: Real, target: EventTarget): Real {
  for (const type of EVENTS)
    real.addEventListener(type, (event) => {
      if (!target.dispatchEvent(new (event.constructor as typeof Event)(type, event))) event.preventDefault()
    })
  return real
}
