import type { Element, ElementContent } from 'xast'
import { pastLimit } from '../../core/limits.ts'
import { failure } from '../../core/messages/message.ts'
import { altered } from '../altered.ts'
import { append } from '../append.ts'
import type { XmlDocument } from '../document.ts'
import { isRootOfFile } from '../file-roots.ts'
import { isXInclude } from '../namespaces.ts'
import { isUnreadable, type Session } from '../session.ts'
import { withAttributes } from '../start-tag.ts'
import type { Cursor } from '../xpath/cursor.ts'
import { parseMode, withAttributesOf } from './attributes.ts'
import { isAllContent, Lenders, readDocument } from './lenders.ts'
import { type Miss, unknownType, unmatched, unreadable } from './miss.ts'
import { Pointer } from './pointer.ts'
import { langOf, placeOf, referrerOf, type Scope, scopeAt, scopeInside, scopeOf } from './scope.ts'
import { TextIncluder } from './text.ts'
import { Trail } from './trail.ts'

/** What a lent element counts for, in characters. */
const COST_OF_AN_ELEMENT = 100

/** Replaces XIncludes. Parsed nodes are never changed, and no element is in the result twice. */
export class Includer {
  /** Whether an element has asked that ids be fixed up. */
  needsFixUp = false
  readonly #session: Session
  readonly #texts: TextIncluder
  readonly #lenders: Lenders
  readonly #trail = new Trail()
  readonly #copiedFiles = new Set<string | undefined>()

  constructor(session: Session) {
    this.#session = session
    this.#texts = new TextIncluder(session)
    this.#lenders = new Lenders(session, (include, parent, lender) =>
      this.#trail.follow(() => this.#expand([include], scopeAt(parent, lender, session), this.#trail.length)),
    )
  }

  /** The top nodes of the main document. */
  expandDocument(document: XmlDocument): ElementContent[] {
    this.#lenders.add(document)
    if (!document.needsExpanding) return document.children
    return this.#trail.enter(document.path, '', () => this.#expand(document.children, scopeOf(document), 1))
  }

  /** The files whose text a pointer has searched or copied. */
  lendingFiles(): Set<string | undefined> {
    return new Set([...this.#lenders.searchedFiles(), ...this.#copiedFiles])
  }

  /** What an include stands for: the nodes that it names, or its fallback. `scope` is that inside it. */
  include(element: Element, scope: Scope, depth: number): ElementContent[] {
    const result = this.#attempt(element, scope, depth)
    if (Array.isArray(result))
      return result.map((node) => (node.type === 'element' ? withAttributesOf(element, node) : node))
    const fallback = element.children.find((child): child is Element => isXInclude(child, 'fallback'))
    const level = fallback ? result.levelWithFallback : result.level
    if (level && !this.#trail.isTrial) this.#session.warn(result.ruleId, result.reason, element.position, level)
    return fallback ? this.#expand(fallback.children, scope, depth) : []
  }

  #expand(nodes: ElementContent[], scope: Scope, depth: number): ElementContent[] {
    let expanded: ElementContent[] | undefined
    for (let index = 0; index < nodes.length; index += 1) {
      const node = nodes[index] as ElementContent
      if (scope.isLent) this.#count(node)
      const result = node.type === 'element' ? this.#expandElement(node, scope, depth) : node
      if (result !== node) expanded ??= nodes.slice(0, index)
      if (!expanded) continue
      if (Array.isArray(result)) for (const inner of result) append(expanded, inner)
      else append(expanded, result)
    }
    return expanded?.slice() ?? nodes
  }

  #expandElement(element: Element, outer: Scope, depth: number): Element | ElementContent[] {
    const session = this.#session
    if (depth > session.limits.nesting)
      throw pastLimit('The nesting of elements', 'nesting', session.limits, element.position)
    const scope = scopeInside(element, outer, session)
    this.needsFixUp ||= 'trans:idfixup' in element.attributes
    if (isXInclude(element, 'include')) return this.include(element, scope, depth + 1)
    const children = this.#expand(element.children, scope, depth + 1)
    if (scope.base !== outer.base) return altered(element, { children, base: scope.base })
    return children === element.children && !scope.isLent ? element : altered(element, { children })
  }

  #count(node: ElementContent): void {
    this.#copiedFiles.add(node.position?.file)
    let size = 'value' in node ? node.value.length : COST_OF_AN_ELEMENT
    if (node.type === 'element') {
      for (const name in node.attributes) size += node.attributes[name]?.length ?? 0
      if (isRootOfFile(node)) this.#session.noteUse(node.position?.file ?? '', 'whole')
    }
    this.#session.spend('copies', size, 'Including parts of files', node.position)
  }

  #attempt(element: Element, scope: Scope, depth: number): ElementContent[] | Miss {
    const { href, parse, xpointer, fragid } = element.attributes
    const mode = parseMode(parse ?? 'xml')
    const pointer = xpointer ?? fragid ?? ''
    if (!mode) return unknownType(parse ?? '')
    let document = scope.document
    try {
      if (mode === 'text') return [this.#texts.include(element, scope)]
      const where = [referrerOf(element, scope), placeOf(element), scope.dtds] as const
      if (href) document = pointer ? this.#lenders.open(href, ...where) : readDocument(href, ...where, this.#session)
    } catch (error) {
      if (!isUnreadable(error)) throw error
      return unreadable(error, href ?? '')
    }
    const cycle = this.#trail.cycleTo(document.path, pointer, (file) => this.#session.display(file))
    if (cycle && this.#trail.isTrial) return this.#trail.giveUp()
    if (cycle)
      throw failure('include-cycle', `A file includes itself: ${cycle}. Remove one of these includes`, element.position)
    const isOpen = this.#trail.has(document.path)
    return this.#trail.enter(document.path, pointer, () => {
      const top = scopeOf(document, scope.dtds)
      if (!pointer) return this.#adopt(document.children, top, scope, depth)
      const found = this.#select(pointer, top, isOpen, element)
      if (!Array.isArray(found)) return found
      if (isAllContent(found)) this.#session.noteUse(document.path, 'whole')
      return found.flatMap(({ node, parent }) =>
        this.#adopt([node as ElementContent], scopeAt(parent, top, this.#session), scope, depth),
      )
    })
  }

  /**
   * A document that is being expanded is searched as it is written, as XInclude asks. Only if that finds nothing are
   * its other includes tried, which may bring what is sought.
   */
  #select(text: string, top: Scope, isOpen: boolean, element: Element): Cursor[] | Miss {
    const [pointer, place] = [new Pointer(text), placeOf(element)]
    const search = (view: 'written' | 'expanded'): Cursor[] => this.#lenders.select(pointer, top, view, place)
    let found = search(isOpen ? 'written' : 'expanded')
    if (isOpen && found.length === 0) found = this.#trail.onTrial(() => search('expanded')) ?? []
    return found.length > 0 ? found : unmatched(pointer, this.#session.display(top.document.path), element)
  }

  /** Expands nodes from the scope `source`, and lets them keep its base and language in the scope `target`. */
  #adopt(nodes: ElementContent[], source: Scope, target: Scope, depth: number): ElementContent[] {
    const isElsewhere = source.document !== target.document || source.base !== target.base
    const lang = source.lang || target.lang
    return this.#expand(nodes, { ...source, lang }, depth).map((node) => {
      if (node.type !== 'element') return node
      const based = isElsewhere ? altered(node, { base: node.base ?? source.base ?? source.document.path }) : node
      return lang === target.lang || langOf(node) !== undefined ? based : withAttributes(based, { 'xml:lang': lang })
    })
  }
}
