import type { Element, ElementContent, Root } from 'xast'
import { failure } from '../core/messages/message.ts'
import { Catalogs } from './catalog.ts'
import { parseDocument, type XmlDocument } from './document.ts'
import { unwrapped } from './ids.ts'
import { Includer } from './include/includer.ts'
import { scopeOf } from './include/scope.ts'
import { fixUpIds } from './include/transclusion.ts'
import type { XmlContext } from './options.ts'
import { type Revision, revisionOf } from './revision.ts'
import { type ParseOptions, Session } from './session.ts'

declare module 'xast' {
  interface Element {
    /** The name without its prefix. */
    localName: string
    namespace: string | undefined
    /** The path that relative URLs start from, on an element that is XIncluded or has `xml:base`. */
    base?: string | undefined
    /** The `NDATA` entity that an attribute names. Its URL is relative to `from`, the file that declares it. */
    unparsedEntity?: { systemId: string; from: string }
  }
}

/**
 * Parses a document with its entities and XIncludes. Comments are dropped, adjacent text is one node, and attributes
 * of the XLink namespace have the prefix `xlink`. Treat the tree as read-only: parts of it may be cached.
 */
export class XmlParser {
  readonly #path: string
  readonly #session: Session
  readonly #includer: Includer
  #document: XmlDocument | undefined
  #lendingFiles: Set<string | undefined> | undefined

  constructor(context: XmlContext, options: ParseOptions = {}) {
    const catalogs = new Catalogs(context)
    this.#path = context.path
    this.#session = new Session(context, { redirect: (id) => catalogs.resolve(unwrapped(id)), ...options })
    this.#includer = new Includer(this.#session)
  }

  parse(source: Uint8Array | string): Root {
    const document = parseDocument(source, this.#path, this.#session)
    this.#document = document
    const expanded = this.#includer.expandDocument(document)
    if (!expanded.some(({ type }) => type === 'element')) {
      const { position } = document.children.find(({ type }) => type === 'element') ?? {}
      throw failure('bad-include', 'The root is an include that gives no element. Correct it', position)
    }
    return { type: 'root', children: this.#fixUp(expanded) }
  }

  /**
   * After `parse`, reads a further file as an XInclude in the place of the element `by` would.
   * `base` is the one that holds there. A file or part that is missing is reported, and gives nothing.
   */
  include(href: string, by: Element, { base, pointer }: Whereabouts = {}): ElementContent[] {
    const document = this.#document
    if (!document) throw new Error('`include` needs a document that is parsed')
    const element = { ...by, attributes: { href, xpointer: pointer }, children: [] }
    return this.#fixUp(this.#includer.include(element, { ...scopeOf(document), base }, 1))
  }

  /**
   * After `parse`, where files are watched: how an included file has changed. Nothing where its text also shows
   * elsewhere, as it is included twice or pointers look into it. `context` hears of its faults and what it reads.
   */
  revise(file: string, context: XmlContext): Revision | undefined {
    const [read, again] = this.#session.memory.reads.filter(({ path }) => path === file)
    this.#lendingFiles ??= this.#includer.lendingFiles()
    if (!read?.content || again || this.#includer.needsFixUp || this.#lendingFiles.has(file)) return undefined
    read.isRevised = true
    const session = new Session({ ...context, memory: undefined }, this.#session.options)
    return revisionOf(read.content.nodes, read.content.parse(context.files.read(file), session))
  }

  #fixUp(nodes: ElementContent[]): ElementContent[] {
    const { options, warn } = this.#session
    return this.#includer.needsFixUp ? fixUpIds(nodes, options.idReferences ?? [], warn) : nodes
  }
}

interface Whereabouts {
  base?: string | undefined
  pointer?: string | undefined
}
