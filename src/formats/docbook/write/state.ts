import type { Element, ElementContent } from 'hast'
import type { Attributes } from 'xast'
import { budget } from '../../../core/limits.ts'
import { attributes, idOf } from '../../../core/tree/attributes.ts'
import { isAnchor, isBlock } from '../../../core/tree/blocks.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { captionOf, firstLineOf } from '../../../core/tree/titles.ts'
import { isBlank, isElement } from '../../../core/tree/walk.ts'
import { linkedIds } from '../../../references/linked-ids.ts'
import type { WriteContext } from '../../writer.ts'
import { xmlId } from './ids.ts'
import { type XmlElement, type XmlNode, x, xmlText } from './xml.ts'

export type Handler = (state: State, node: Element) => XmlNode | XmlNode[]

export interface Dispatch {
  block: Handler
  inline: Handler
}

/** What the handlers of one document share. */
export class State {
  readonly context: WriteContext
  /** Whether DocBook allows only its simplest inlines here, as in `literal`. */
  isPlain = false
  /** TeX definitions that no formula has carried yet. */
  texPreamble: string
  readonly lang: string
  /** Counts the columns that cells span, each of which must be written out. */
  readonly spend: ReturnType<typeof budget>
  readonly #dispatch: Dispatch
  readonly #linked: Set<string>

  constructor(page: Element, context: WriteContext, dispatch: Dispatch) {
    this.context = context
    this.texPreamble = marksOf(page).texPreamble ?? ''
    this.lang = attributes(page).get('lang') ?? context.settings.lang
    this.spend = budget('Writing the columns that cells span', 'repetition', context.settings.limits)
    this.#dispatch = dispatch
    this.#linked = linkedIds(page, context.resolver)
  }

  inlines(nodes: ElementContent[]): XmlNode[] {
    return nodes.flatMap((node) =>
      node.type === 'text' ? xmlText(node.value) : isElement(node) ? this.#dispatch.inline(this, node) : [],
    )
  }

  /** Runs of inline content become paragraphs. */
  blocks(nodes: ElementContent[]): XmlNode[] {
    const blocks: XmlNode[] = []
    let run: ElementContent[] = []
    const endRun = (): void => {
      const content = run.filter((node) => !isBlank(node))
      const [only] = content
      if (content.every(isAnchor)) blocks.push(...this.inlines(content).filter((node) => node.type === 'element'))
      else if (content.length === 1 && isElement(only, 'img')) blocks.push(...this.block(only))
      else blocks.push(x('para', {}, this.inlines(run)))
      run = []
    }
    for (const node of nodes) {
      if (!isElement(node) || !isBlock(node)) run.push(node)
      else {
        endRun()
        for (const block of this.block(node)) blocks.push(block)
      }
    }
    endRun()
    return blocks
  }

  block(node: Element): XmlNode[] {
    return [this.#dispatch.block(this, node)].flat()
  }

  within(isPlain: boolean, write: () => XmlNode[]): XmlNode[] {
    const before = this.isPlain
    this.isPlain = isPlain
    const nodes = write()
    this.isPlain = before
    return nodes
  }

  /** An element's `title`, and the rest of its children. What follows the first line of a caption is among those. */
  titled(node: Element): [title: XmlElement[], rest: ElementContent[]] {
    const caption = captionOf(node)
    if (!caption) return [[], node.children]
    const line = firstLineOf(caption)
    const end = line.children.findIndex(isBlock)
    const words = end < 0 ? line.children : line.children.slice(0, end)
    const more = [
      ...line.children.slice(words.length),
      ...(line === caption ? [] : caption.children.filter((child) => child !== line)),
    ]
    const own = node.tagName === 'section' ? {} : this.common(caption)
    return [[x('title', own, this.inlines(words))], [...node.children.filter((child) => child !== caption), ...more]]
  }

  /** The id, roles and language of one element, or of several that become one. */
  common(...nodes: Element[]): Attributes {
    const views = nodes.map(attributes)
    const classes = views.flatMap((view) => [...view.classes]).filter((name) => !/^(?:recto(?:-|$)|db-)/.test(name))
    const roles = new Set([...views.flatMap((view) => [...view.roles]), ...classes])
    const id = nodes.map((node) => this.#idOf(node)).find(Boolean)
    return {
      'xml:id': id,
      role: [...roles].join(' ') || undefined,
      'xml:lang': views.map((view) => view.get('lang')).find(Boolean),
      xreflabel: id && nodes.map((node) => marksOf(node).referenceText).find(Boolean),
    }
  }

  id(id: string): string {
    return xmlId(id, this.context.resolver.table)
  }

  cannotWrite(what: string, node: Element): void {
    this.context.warn('not-written', `DocBook has no place for ${what}. Check that part of the output`, node.position)
  }

  #idOf(node: Element): string | undefined {
    const id = idOf(node)
    const { generatedId, footnote } = marksOf(node)
    return id !== undefined && (!generatedId || footnote || this.#linked.has(id)) ? this.id(id) : undefined
  }
}

/** The DocBook element that a node was read from, where its class says. */
export function sourceName({ properties: { className } }: Element): string | undefined {
  const name = Array.isArray(className) ? className.find((token) => String(token).startsWith('db-')) : undefined
  return name === undefined ? undefined : String(name).slice('db-'.length)
}

export function withRole(common: Attributes, role: string): Attributes {
  return { ...common, role: [...new Set([...(common.role?.split(' ') ?? []), role])].join(' ') }
}

export function hasAny(common: Attributes): boolean {
  return Object.values(common).some(Boolean)
}
