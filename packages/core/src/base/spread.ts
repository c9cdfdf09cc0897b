/**
 * `{ ...first, ...second }` for objects that are made by the thousand. When a literal starts with a spread and
 * adds fields, V8 gives each result a hidden class of its own, which is slow to make and to read.
 * `Object.assign` would take a `__proto__` field for the prototype.
 */
export function spread<First extends object, Second extends object>(
  first: First,
  second: Second,
): First & Second {
  return { __proto__: Object.prototype, ...first, ...second }
}
