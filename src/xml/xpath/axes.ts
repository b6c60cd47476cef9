import type { Cursor } from './cursor.ts'

/** Each gives the nearest node first, and only as many as are asked for. */
export const AXES = {
  self: (cursor) => [cursor],
  child: (cursor) => cursor.children(),
  parent: ({ parent }) => (parent ? [parent] : []),
  attribute: (cursor) => cursor.properties('attribute'),
  namespace: (cursor) => cursor.properties('namespace'),
  ancestor: ({ parent }) => lineage(parent),
  'ancestor-or-self': lineage,
  descendant: (cursor) => subtrees(cursor.children()),
  'descendant-or-self': (cursor) => subtrees([cursor]),
  'following-sibling': (cursor) => siblings(cursor, 1),
  'preceding-sibling': (cursor) => siblings(cursor, -1),
  following,
  preceding,
} satisfies Record<string, (cursor: Cursor) => Iterable<Cursor>>

export type Axis = keyof typeof AXES

export function isAxis(name: string): name is Axis {
  return Object.hasOwn(AXES, name)
}

/** A node and its ancestors. */
export function* lineage(from: Cursor | undefined): Iterable<Cursor> {
  for (let cursor = from; cursor; cursor = cursor.parent) yield cursor
}

/** These nodes and all below them, in document order. */
export function* subtrees(tops: Cursor[]): Iterable<Cursor> {
  const waiting = tops.toReversed()
  for (let cursor = waiting.pop(); cursor; cursor = waiting.pop()) {
    yield cursor
    if (!('children' in cursor.node)) continue
    const children = cursor.children()
    for (let index = children.length - 1; index >= 0; index -= 1) waiting.push(children[index] as Cursor)
  }
}

/** The elements below a node, in document order. Unlike `subtrees`, it leaves no cursor behind for each text. */
export function* elementsBelow(top: Cursor): Iterable<Cursor> {
  const waiting = top.childElements().reverse()
  for (let cursor = waiting.pop(); cursor; cursor = waiting.pop()) {
    yield cursor
    for (const child of cursor.childElements().reverse()) waiting.push(child)
  }
}

function* siblings(cursor: Cursor, direction: 1 | -1): Iterable<Cursor> {
  const [all, place] = cursor.siblings()
  if (place < 0) return
  for (let index = place + direction, next = all[index]; next; index += direction, next = all[index]) yield next
}

function* following(from: Cursor): Iterable<Cursor> {
  const [all, place] = from.siblings()
  // An element's content follows its attributes.
  if (place < 0) yield* subtrees(all)
  for (const cursor of lineage(from)) for (const sibling of siblings(cursor, 1)) yield* subtrees([sibling])
}

function* preceding(from: Cursor): Iterable<Cursor> {
  for (const cursor of lineage(from))
    for (const sibling of siblings(cursor, -1)) yield* [...subtrees([sibling])].reverse()
}
