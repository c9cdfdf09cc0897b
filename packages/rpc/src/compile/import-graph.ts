import type { Found, Library } from './library.ts'
import type { Import, ProtoFile } from './proto-file.ts'

export interface Edge extends Import {
  from: ProtoFile
  to: Found
  /** Set if this import closes a circle: the files on it, from the imported one on. */
  circle?: ProtoFile[]
}

/** Each file with its imports, and after them. */
export type ImportGraph = Map<ProtoFile, Edge[]>

/** Two files in different folders may be imported by one name, and a set needs a name for each. */
function nameFiles(files: ProtoFile[], library: Library): void {
  const taken = new Set<string>()
  for (const { proto, source } of files) {
    const wanted = proto.name || library.pathOf(source!)
    proto.name = wanted
    for (let count = 2; taken.has(proto.name); count++)
      proto.name = wanted.replace(/(\.proto)?$/, `_${count}$1`)
    taken.add(proto.name)
  }
}

function walk(named: ProtoFile[], find: Library['imported']): ImportGraph {
  const graph: ImportGraph = new Map()
  for (const start of named) {
    const trail = graph.has(start) ? [] : [{ from: start, edges: [] as Edge[] }]
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const { from, edges } = top
      const next = from.imports[edges.length]
      if (!next) {
        graph.set(from, edges)
        trail.pop()
        continue
      }
      const to = find(next.path, from)
      const at = trail.findIndex((each) => each.from === to)
      if (at === -1) edges.push({ ...next, from, to })
      else edges.push({ ...next, from, to: 'broken', circle: trail.slice(at).map((each) => each.from) })
      if (at === -1 && typeof to !== 'string' && !graph.has(to)) trail.push({ from: to, edges: [] })
    }
  }
  return graph
}

export function importGraphOf(named: ProtoFile[], library: Library): ImportGraph {
  // This reads all of the project's own files, which decide what stands in for a missing one.
  walk(named, (name, from) => library.imported(name, from))
  const graph = walk(named, (name, from) => {
    const found = library.imported(name, from)
    return found === 'missing' ? (library.standIn(name) ?? found) : found
  })
  nameFiles([...graph.keys()], library)
  return graph
}
