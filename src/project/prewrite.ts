import type { Element, ElementContent } from 'hast'
import { own } from '../core/own.ts'
import { splitTokens } from '../core/tree/attributes.ts'
import { shows } from '../core/tree/blocks.ts'
import { marksOf } from '../core/tree/marks.ts'
import { isAuthorsHtml, Prewritten } from '../core/tree/prewritten.ts'
import { captionOf, titleOf } from '../core/tree/titles.ts'
import { compact } from '../core/tree/walk.ts'
import { writeHtml } from '../formats/html/write.ts'
import { type Kinds, kindsOf } from '../references/kinds.ts'
import { applyOwnRoles } from '../transforms/roles.ts'
import type { Settings } from './options.ts'
import type { Source } from './sources.ts'

/**
 * What the steps may do with an element.
 * - `plain`: nothing. If all inside it is plain too, it is written.
 * - `frame`: they may change or look for the element itself, but not the plain content inside it.
 * - `whole`: anything. It holds for all that is not listed here.
 */
type Interest = 'plain' | 'frame' | 'whole'

const listed = (interest: Interest, names: string): [string, Interest][] =>
  splitTokens(names).map((name) => [name, interest])

const TAGS = new Map([
  ...listed('plain', 'p div blockquote ul li dl dt dd colgroup col thead tbody tfoot tr th td'),
  ...listed('plain', 'span code var samp kbd em strong i u s del q cite dfn abbr sub sup br'),
  ...listed('frame', 'section aside table pre'),
])
const PROPERTIES = new Map([
  ...listed('plain', 'className dataRole dataClass dataSpacing scope colSpan rowSpan style'),
  ...listed('frame', 'id lang dir role dataStatus'),
])
/** Those of Recto's own classes that say nothing of the content. */
const FRAME_CLASSES = /^recto(?:-(?:admonition|note|tip|important|caution|warning|danger))?$/

const NO_CLASSES: readonly string[] = []

/** There is none where a plugin is to see the tree, where all of it is checked for safety, or where roles change tags. */
export function prewriterFor({ source, settings }: { source: Source; settings: Settings }): Prewriter | undefined {
  const { filters, rehypePlugins, rawHtml, roles } = settings
  const hasPlugins = filters.length + rehypePlugins.length > 0
  const changesTags = Object.values(roles).some((rule) => rule !== false && rule.tag !== undefined)
  return source.isOnlyForHtml && rawHtml && !hasPlugins && !changesTags ? new Prewriter(settings) : undefined
}

/**
 * Writes running text as HTML as soon as it is read. That is most of a tree's nodes, which then need not be
 * kept, walked or copied. The pages come out the same, as a property test shows.
 */
export class Prewriter {
  readonly #settings: Settings
  readonly #kinds: Kinds
  readonly #doneSections = new Set<Element>()

  constructor(settings: Settings) {
    this.#settings = settings
    this.#kinds = kindsOf(settings)
  }

  /** For a document's container. */
  all(node: Element): void {
    this.#writeInside(node, 'frame', node.position?.file)
  }

  /** For a section that is finished before the rest is read. */
  section(node: Element): void {
    this.#visit(node, undefined)
    this.#doneSections.add(node)
  }

  /** Returns true, and writes nothing, if the element can be written with those beside it. */
  #writeInside(parent: Element, interest: Interest, file: string | undefined): boolean {
    const { children } = parent
    if (children.length === 1 && children[0]?.type === 'text') return interest === 'plain'
    if (children.some(changesItsSiblings)) return false
    const caption = interest === 'frame' ? captionOf(parent) : undefined
    let kept: ElementContent[] | undefined
    let runStart = 0
    for (let index = 0; index < children.length; index += 1) {
      const child = children[index] as ElementContent
      if (child.type === 'text') continue
      if (child.type === 'element' && child !== caption && this.#visit(child, file)) continue
      kept ??= []
      addRun(kept, children, runStart, index)
      kept.push(child)
      runStart = index + 1
    }
    if (!kept && interest === 'plain') return true
    kept ??= []
    addRun(kept, children, runStart, children.length)
    parent.children = compact(kept)
    return false
  }

  #visit(node: Element, outerFile: string | undefined): boolean {
    if (node.tagName === 'section' && this.#doneSections.has(node)) return false
    const interest = this.#interestIn(node)
    const file = node.position ? node.position.file : outerFile
    // A link to an included file leads to its first element.
    const inside = file === outerFile ? interest : 'frame'
    const isWritten = interest !== 'whole' && this.#writeInside(node, inside, file)
    if (isWritten) applyOwnRoles(node, this.#settings)
    return isWritten
  }

  #interestIn(node: Element): Interest {
    const { tagName, properties, data } = node
    let interest = TAGS.get(tagName) ?? 'whole'
    if (interest === 'whole' || (data && tagName !== 'section')) return 'whole'
    for (const name in properties) {
      const byProperty = PROPERTIES.get(name)
      if (!byProperty) return 'whole'
      if (byProperty === 'frame') interest = 'frame'
    }
    const { className, dataRole, id } = properties
    if (className !== undefined && !Array.isArray(className)) return 'whole'
    for (const name of className ?? NO_CLASSES) {
      if (this.#isOnlyALook(String(name))) continue
      if (!FRAME_CLASSES.test(String(name))) return 'whole'
      interest = 'frame'
    }
    if (dataRole !== undefined && !splitTokens(String(dataRole)).every((role) => this.#isOnlyALook(role)))
      return 'whole'
    // A reference may quote all of a term, and of a target that has no title.
    return (id !== undefined || tagName === 'section') && (tagName === 'dt' || !titleOf(node)) ? 'whole' : interest
  }

  /** Whether a class or a role means nothing to any step. */
  #isOnlyALook(token: string): boolean {
    const isForSteps = token.startsWith('recto') && token !== 'recto-paragraph'
    return !isForSteps && !own(this.#settings.roles, token) && !this.#kinds.matches(token)
  }
}

/** An author's tag may enclose what follows, and a citation takes the space and the punctuation beside it. */
function changesItsSiblings(node: ElementContent): boolean {
  return node.type === 'element' ? marksOf(node).citation !== undefined : isAuthorsHtml(node)
}

/** A run that shows nothing stays, as a title may follow it. Text stays for being no larger. */
function addRun(kept: ElementContent[], nodes: ElementContent[], start: number, end: number): void {
  if (start === end) return
  const run = nodes.slice(start, end)
  if (run.some(({ type }) => type === 'element') && run.some(shows)) kept.push(new Prewritten(writeHtml(run)))
  else for (const node of run) kept.push(node)
}
