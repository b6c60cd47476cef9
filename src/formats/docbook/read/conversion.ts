import type { ElementContent } from 'hast'
import type { RootData } from 'xast'
import type { DocbookContext } from '../options.ts'
import { applyCommonAttributes } from './common-attributes.ts'
import type { DocbookElement, Handler, HandlerResult, State } from './handler.ts'
import { convertInstruction } from './instructions.ts'
import { childOrInfo, is, isDocbook, names, type SourceNode, VERBATIM } from './source.ts'
import { foldRuns, trimSpace } from './space.ts'
import { type Survey, surveyOf } from './survey.ts'

/** A handler of Recto's own, which may use more of the state than users can rely on. */
export type BuiltIn = (state: Conversion, node: DocbookElement) => HandlerResult
export type BuiltIns = Record<string, BuiltIn>

interface Source {
  root: DocbookElement
  /** The files that `entityref` can name. */
  unparsedEntities: RootData['unparsedEntities']
}

/** What is prose even in the middle of a listing. */
const PROSE = names('footnote indexterm annotation')

/** The state of one document on its way from xast to hast. */
export class Conversion implements State {
  readonly root: DocbookElement
  readonly unparsedEntities: Source['unparsedEntities']
  readonly context: DocbookContext
  /** The element being converted, after those around it. */
  readonly stack: DocbookElement[] = []
  /** Work that waits until the whole document has been seen. */
  readonly deferred: (() => void)[] = []
  readonly #builtInFor: (node: DocbookElement) => BuiltIn
  readonly #handlers: Map<string, Handler>
  /** The children of every open element. One list for all spares each element an array with room to grow. */
  readonly #pending: ElementContent[] = []
  #survey: Survey | undefined
  #isVerbatim = false

  constructor(
    { root, unparsedEntities }: Source,
    context: DocbookContext,
    builtInFor: (node: DocbookElement) => BuiltIn,
  ) {
    this.root = root
    this.unparsedEntities = unparsedEntities
    this.context = context
    this.#builtInFor = builtInFor
    this.#handlers = new Map(Object.entries(context.settings.handlers))
  }

  get ancestors(): DocbookElement[] {
    return this.stack.slice(0, -1)
  }

  get parent(): DocbookElement | undefined {
    return this.stack.at(-2)
  }

  get survey(): Survey {
    this.#survey ??= surveyOf(this.root)
    return this.#survey
  }

  /** The nearest ancestor that has this name, or one of these names. */
  closest(name: string | ReadonlySet<string>): DocbookElement | undefined {
    return this.ancestors.findLast((node) => is(node, name))
  }

  byId(id: string): DocbookElement | undefined {
    return this.survey.ids.get(id)
  }

  warn(ruleId: string, reason: string, node: DocbookElement): void {
    this.context.warn(ruleId, reason, node.position)
  }

  all(parent: DocbookElement): ElementContent[] {
    return this.mixed(parent.children)
  }

  /** As `all`, for some of an element's children. */
  mixed(nodes: readonly SourceNode[]): ElementContent[] {
    const start = this.#pending.length
    for (const node of nodes) this.#append(node)
    return this.#pending.splice(start)
  }

  content(parent: DocbookElement): ElementContent[] {
    return this.flow(parent.children)
  }

  /** As `content`, for some of a block's children. */
  flow(nodes: readonly SourceNode[]): ElementContent[] {
    const start = this.#pending.length
    for (const node of nodes) if (!is(node, 'title')) this.#append(node)
    if (!this.#isVerbatim) trimSpace(this.#pending, start)
    return this.#pending.splice(start)
  }

  title(parent: DocbookElement): ElementContent[] | undefined {
    const title = childOrInfo(parent, 'title')
    const result = title && this.one(title)
    return result?.length ? result : undefined
  }

  /** `builtIn` is for elements whose meaning their parent knows best, such as the cells of a table. */
  one(node: DocbookElement, builtIn?: BuiltIn): ElementContent[] {
    const result = this.#convert(node, builtIn ?? this.#builtInFor(node))
    return Array.isArray(result) ? result : [result]
  }

  #handlerFor(node: DocbookElement): Handler | undefined {
    return this.#handlers.size === 0 ? undefined : this.#handlers.get(isDocbook(node) ? node.localName : node.name)
  }

  #convert(node: DocbookElement, builtIn: BuiltIn): ElementContent | ElementContent[] {
    const wasVerbatim = this.#isVerbatim
    this.#isVerbatim = wasVerbatim ? !PROSE.has(node.localName) : VERBATIM.has(node.localName)
    this.stack.push(node)
    const handler = this.#handlerFor(node)
    const result = handler ? handler(this, node, builtIn.bind(undefined, this, node)) : builtIn(this, node)
    this.stack.pop()
    this.#isVerbatim = wasVerbatim
    return applyCommonAttributes(result ?? [], node)
  }

  #append(node: SourceNode): void {
    const result = this.#pending
    if (node.type === 'element') {
      const converted = this.#convert(node, this.#builtInFor(node))
      if (!Array.isArray(converted)) result.push(converted)
      else for (const item of converted) result.push(item)
    } else if (node.type === 'text' || node.type === 'cdata') {
      const value = this.#isVerbatim ? node.value : foldRuns(node.value)
      result.push({ type: 'text', value, position: node.position })
    } else if (node.type === 'instruction') {
      const converted = convertInstruction(node)
      if (converted) result.push(converted)
    }
  }
}

/** A value that the handlers of one topic share for the length of a document. It is made when first needed. */
export function perDocument<Value>(create: (state: Conversion) => Value): (state: Conversion) => Value {
  const values = new WeakMap<Conversion, Value>()
  return (state) => {
    const value = values.get(state) ?? create(state)
    values.set(state, value)
    return value
  }
}
