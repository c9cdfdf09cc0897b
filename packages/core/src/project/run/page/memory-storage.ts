/** A `Storage`, whose items are its properties too. */
export function memoryStorage(): object {
  const items = new Map<string, string>()
  const methods = {
    get length() {
      return items.size
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => void items.set(String(key), String(value)),
    removeItem: (key: unknown) => void items.delete(String(key)),
    clear: () => items.clear(),
  }
  return new Proxy(Object.create(methods) as object, {
    get: (storage, key): unknown => (key in storage ? Reflect.get(storage, key) : items.get(String(key))),
    set: (_, key, value) => methods.setItem(key, value) ?? true,
    deleteProperty: (_, key) => methods.removeItem(key) ?? true,
    has: (storage, key) => key in storage || items.has(String(key)),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(String(key))
        ? { value: items.get(String(key)), enumerable: true, writable: true, configurable: true }
        : undefined,
  })
}
