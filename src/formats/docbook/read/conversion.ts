import type { ElementContent } from 'hast'
import { COST_OF_A_NODE } from '../../../core/limits.ts'
import type { Place } from '../../../core/messages/message.ts'
import type { DocbookContext } from '../options.ts'
import { applyCommonAttributes } from './common-attributes.ts'
import type { DocbookElement, Handler, HandlerResult, State } from './handler.ts'
import { convertInstruction } from './instructions.ts'
import { locate } from './positions.ts'
import { childOrInfo, elementsOf, is, isDocbook, names, type SourceNode, VERBATIM } from './source.ts'
import { foldRuns, trimSpace } from './space.ts'
import { convertStrays, Ledger, withStrays } from './strays.ts'
import { type Survey, surveyOf } from './survey.ts'

/**
 * A handler of Recto's own, which may use more of the state than users can rely on.
 * A child that it neither converts nor passes to `omit` is shown all the same, with a warning.
 */
export type BuiltIn = (state: Conversion, node: DocbookElement) => HandlerResult
export type BuiltIns = Record<string, BuiltIn>

export interface Means {
  /** That of the document, where it is known already. */
  survey?: Survey
  /** Told of each element that is converted. */
  onDone?: ((node: DocbookElement, result: ElementContent | ElementContent[], state: Conversion) => void) | undefined
  builtInFor: (node: DocbookElement) => BuiltIn
  /** Counts against `limits.repetition`. The documents of an assembly share one. */
  repeat: (characters: number, place?: Place) => void
}

/** What an element that Recto adds counts for. It goes through every step, and so costs more than a late copy. */
export const COST_OF_AN_ELEMENT = 10 * COST_OF_A_NODE

/** What is prose even in the middle of a listing. */
const PROSE = names('footnote indexterm annotation')

/** The state of one document on its way from xast to hast. */
export class Conversion implements State {
  readonly root: DocbookElement
  readonly context: DocbookContext
  /** The element being converted, after those around it. */
  readonly stack: DocbookElement[] = []
  /** Work that waits until the whole document has been seen. */
  readonly deferred: (() => void)[] = []
  /**
   * The elements whose handlers share a value with others, or that another's handler has read. They go by position,
   * which the copies share that XInclude and the profile make.
   */
  readonly entangled = new Set<DocbookElement['position']>()
  readonly #builtInFor: Means['builtInFor']
  readonly #handlers: Map<string, Handler>
  /** The children of every open element. One list for all spares each element an array with room to grow. */
  readonly #pending: ElementContent[] = []
  readonly #ledger = new Ledger()
  readonly #warned = new Set<string>()
  readonly #onDone: Means['onDone']
  readonly #repeat: Means['repeat']
  #survey: Survey | undefined
  #isVerbatim = false

  constructor(root: DocbookElement, context: DocbookContext, { builtInFor, repeat, survey, onDone }: Means) {
    this.#onDone = onDone
    this.#survey = survey
    this.root = root
    this.context = context
    this.#builtInFor = builtInFor
    this.#repeat = repeat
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
    return this.stack.findLast((node, depth) => depth < this.stack.length - 1 && is(node, name))
  }

  /** How many ancestors have this name, or one of these names. */
  countAround(name: string | ReadonlySet<string>): number {
    let count = 0
    for (let depth = 0; depth < this.stack.length - 1; depth += 1) if (is(this.stack[depth], name)) count += 1
    return count
  }

  byId(id: string): DocbookElement | undefined {
    const found = this.survey.ids.get(id)
    this.entangled.add(found?.position)
    return found
  }

  warn(ruleId: string, reason: string, node: DocbookElement): void {
    this.context.warn(ruleId, reason, node.position)
  }

  /** For a fault that a document tends to have all over. */
  warnOnce(ruleId: string, reason: string, node: SourceNode): void {
    if (!this.#warned.has(reason)) this.context.warn(ruleId, reason, node.position)
    this.#warned.add(reason)
  }

  /** Counts output that the source does not spell out against the limit. */
  repeat(characters: number, node: DocbookElement): void {
    this.#repeat(characters, node.position)
  }

  /** The children that have one of the names, and those that a user's handler may turn into their like. */
  parts(parent: DocbookElement, name: string | ReadonlySet<string>): DocbookElement[] {
    return elementsOf(parent).filter((node) => is(node, name) || this.#handlerFor(node))
  }

  /** Says that children are left out here on purpose. */
  omit(nodes: readonly SourceNode[]): void {
    for (const node of nodes) this.#ledger.take(node)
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
    this.#ledger.take(node)
    const wasVerbatim = this.#isVerbatim
    this.#isVerbatim = wasVerbatim ? !PROSE.has(node.localName) : VERBATIM.has(node.localName)
    this.stack.push(node)
    const { strays } = this.#ledger
    const known = strays.length
    const handler = this.#handlerFor(node)
    const result = handler ? handler(this, node, () => this.#run(builtIn, node)) : this.#run(builtIn, node)
    if (handler && result === undefined) strays.length = known
    const rest = strays.length > known ? convertStrays(this, strays, known) : undefined
    this.stack.pop()
    this.#isVerbatim = wasVerbatim
    const made = result ? locate(result, node) : 0
    if (made > 0 && !handler) this.repeat(made, node)
    const converted = applyCommonAttributes(result ?? [], node)
    this.#onDone?.(node, converted, this)
    return rest?.length ? withStrays(converted, rest) : converted
  }

  #run(builtIn: BuiltIn, node: DocbookElement): HandlerResult {
    const start = this.#ledger.open()
    const result = builtIn(this, node)
    this.#ledger.close(node, start)
    return result
  }

  #append(node: SourceNode): void {
    const result = this.#pending
    if (node.type === 'element') {
      const converted = this.#convert(node, this.#builtInFor(node))
      if (!Array.isArray(converted)) result.push(converted)
      else for (const item of converted) result.push(item)
    } else if (node.type === 'text' || node.type === 'cdata') {
      const value = this.#isVerbatim ? node.value : foldRuns(node.value)
      if (value !== ' ') this.#ledger.take(node)
      result.push({ type: 'text', value, position: node.position })
    } else if (node.type === 'instruction') {
      const converted = convertInstruction(node)
      if (converted) result.push(converted)
    }
  }
}

type Share<Value> = (state: Conversion) => Value

/** A value that the handlers of one topic share for the length of a document. It is made when first needed. */
export function perDocument<Value>(create: Share<Value>): Share<Value> {
  const valueIn = perDocumentApartFromText(create)
  return (state) => {
    state.entangled.add(state.stack.at(-1)?.position)
    return valueIn(state)
  }
}

/** As `perDocument`, where no change to running text inside the element can change the value. */
export function perDocumentApartFromText<Value>(create: Share<Value>): Share<Value> {
  const values = new WeakMap<Conversion, Value>()
  return (state) => {
    const value = values.get(state) ?? create(state)
    values.set(state, value)
    return value
  }
}
