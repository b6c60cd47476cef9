import type { Position } from 'unist'
import type { Element, ElementContent } from 'xast'
import { parseDocument, type XmlDocument } from '../document.ts'
import type { Dtd } from '../dtd/dtd.ts'
import type { Session } from '../session.ts'
import type { Cursor, XPathNode } from '../xpath/cursor.ts'
import { Tree } from '../xpath/tree.ts'
import type { Pointer } from './pointer.ts'
import type { Scope } from './scope.ts'

/** What an XInclude inside a lender stands for. */
type Follow = (include: Element, parent: Cursor, lender: Scope) => ElementContent[] | undefined

/** In steps, before any is taken. */
const COST_OF_A_SEARCH = 250

/** The documents that pointers take parts of. Each is parsed and indexed once. */
export class Lenders {
  readonly #session: Session
  readonly #follow: Follow
  /** By path. A file that uses its includer's entities may read otherwise for another includer. */
  readonly #documents = new Map<string, { document: XmlDocument; borrowsFrom: Dtd[] | undefined }>()
  readonly #trees = new Map<XmlDocument, [written: Tree, expanded: Tree]>()
  #place: Position | undefined

  constructor(session: Session, follow: Follow) {
    this.#session = session
    this.#follow = follow
  }

  /** Makes a document that is already parsed the one that its path names. */
  add(document: XmlDocument): void {
    this.#documents.set(document.path, { document, borrowsFrom: undefined })
  }

  /** Throws if the file cannot be read. */
  open(href: string, from: string, place: Position, includers: Dtd[]): XmlDocument {
    const session = this.#session
    const key = session.pathOf({ systemId: href }, from)
    const known = this.#documents.get(key)
    if (known && (!known.borrowsFrom || isSameList(known.borrowsFrom, includers))) return known.document
    const { borrowings } = session
    const document = session.inPart(() => readDocument(href, from, place, includers, session))
    this.#documents.set(key, { document, borrowsFrom: session.borrowings > borrowings ? includers : undefined })
    return document
  }

  select(pointer: Pointer, top: Scope, view: 'written' | 'expanded', place: Position): Cursor[] {
    const { document } = top
    const [written, expanded] = this.#trees.get(document) ?? [
      new Tree(document, this.#spend),
      new Tree(document, this.#spend, (include, parent) =>
        this.#session.inPart(() => this.#follow(include, parent, top)),
      ),
    ]
    this.#trees.set(document, [written, expanded])
    this.#place = place
    this.#spend(COST_OF_A_SEARCH + pointer.text.length)
    return pointer.select(view === 'expanded' && document.needsExpanding ? expanded : written)
  }

  /** The files in which a pointer has looked at a node. */
  searchedFiles(): Set<string | undefined> {
    const files = new Set<string | undefined>()
    for (const { root } of [...this.#trees.values()].flat())
      root.eachReached((node) => 'position' in node && files.add(node.position?.file))
    return files
  }

  readonly #spend = (steps: number): void => this.#session.spend('steps', steps, 'The search of pointers', this.#place)
}

export function readDocument(
  href: string,
  from: string,
  place: Position,
  includers: Dtd[],
  session: Session,
): XmlDocument {
  return session.memory.rememberContent(`document ${from} ${href}`, [], () => {
    const file = session.read({ systemId: href }, from, place, 'whole')
    const document = parseDocument(file.bytes, file.path, session, includers)
    file.content = { nodes: document.children, parse: parserFor(file.path, includers) }
    return document
  })
}

function parserFor(file: string, includers: Dtd[]): (bytes: Uint8Array, session: Session) => ElementContent[] {
  return (bytes, session) => parseDocument(bytes, file, session, includers).children
}

/** Whether the nodes are all that the root element holds, but for white space and instructions. */
export function isAllContent(cursors: Cursor[]): boolean {
  const root = cursors[0]?.parent
  if (root?.node.type !== 'element' || root.parent?.node.type !== 'root') return false
  const selected = new Set(cursors)
  const places = new Set(cursors.map(({ parent, index }) => (parent === root ? index : -1)))
  const isBlank = (node: XPathNode): boolean =>
    node.type === 'instruction' || (node.type === 'text' && !/\S/.test(node.value))
  // Only the includes that the pointer has followed are looked into.
  return root.node.children.every(
    (node, index) =>
      isBlank(node) ||
      (places.has(index) && root.at(index).every((child) => selected.has(child) || isBlank(child.node))),
  )
}

function isSameList<Item>(a: Item[], b: Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}
