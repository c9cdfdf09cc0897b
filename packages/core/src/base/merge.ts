/**
 * `{ ...first, ...second }` for objects that are made by the thousand. V8 gives each result of a spread that
 * adds fields a hidden class of its own, which is slow to make and to read.
 */
export function merge<First extends object, Second extends object>(
  first: First,
  second: Second,
): First & Second {
  return Object.assign({}, first, second)
}
