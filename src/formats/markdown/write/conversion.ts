import type { Element } from 'hast'
import { defaultHandlers, type Handle, type State } from 'hast-util-to-mdast'
import type { FootnoteDefinition, PhrasingContent, RootContent } from 'mdast'
import { own } from '../../../core/own.ts'
import { attributes, hasClass } from '../../../core/tree/attributes.ts'
import { element } from '../../../core/tree/build.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { childElements, textOf } from '../../../core/tree/walk.ts'
import type { MarkdownWriteContext } from '../options.ts'
import { citation, workList } from './citations.ts'
import { alert, equation, formula, plainFigure, plainTable } from './constructs.ts'
import { asHtml, inTags, isInline, isSimpleTable, needsMarkdown } from './html.ts'
import { isStatement } from './prepare.ts'

type Result = RootContent | RootContent[] | undefined

/** The elements that Markdown has, with the attributes that it has a place for. */
const NATIVE: Record<string, string[]> = {
  ...Object.fromEntries(
    'p h1 h2 h3 h4 h5 h6 blockquote ul li hr br em strong del s code table caption thead tbody tr'
      .split(' ')
      .map((tag) => [tag, []]),
  ),
  a: ['href', 'title'],
  img: ['src', 'alt', 'title'],
  ol: ['start'],
  pre: ['data-language'],
  td: ['align'],
  th: ['align'],
}
/** GitHub shows these as HTML. */
const KEPT_TAGS = new Set('sub sup kbd u ins mark details summary figure figcaption'.split(' '))
const EMBEDDED = new Set('svg math video audio iframe object canvas form select textarea'.split(' '))

/** Chooses for each element between Markdown, Markdown in a wrapper, and HTML. */
export class Conversion {
  readonly footnotes: FootnoteDefinition[] = []
  readonly #context: MarkdownWriteContext
  /** The parts of a table or list that is written as HTML. */
  readonly #inHtml = new Set<Element>()

  constructor(context: MarkdownWriteContext) {
    this.#context = context
  }

  readonly handle: Handle = (state, node, parent) => {
    const { math, footnote, footnoteCall, number = '' } = marksOf(node)
    if (math) return formula(node, state)
    if (marksOf(node).citation) return citation(node, parent, state)
    if (marksOf(node).workList) return workList(node, state)
    if (footnote) {
      this.footnotes.push({ type: 'footnoteDefinition', identifier: number, children: state.toFlow(state.all(node)) })
      return undefined
    }
    if (footnoteCall) return { type: 'footnoteReference', identifier: number }
    if (node.tagName === 'script' || node.tagName === 'style') {
      this.#context.warn(
        'not-written',
        `Markdown has no place for \`<${node.tagName}>\`, which is left out. Move it to the layout`,
        node.position,
      )
      return undefined
    }
    if (EMBEDDED.has(node.tagName)) return asHtml(node)
    const builtIn = (): Result => own<Handle>(defaultHandlers, node.tagName)?.(state, node, parent) as Result
    if (this.#inHtml.has(node)) return this.#html(node, state)
    return this.#context.settings.wrapperDivs
      ? this.#withAttributes(node, state, builtIn)
      : this.#plain(node, state, builtIn)
  }

  #plain(node: Element, state: State, builtIn: () => Result): Result {
    const { tagName, properties } = node
    if (tagName === 'figure') return plainFigure(node) ?? this.#html(node, state)
    if (tagName === 'table') return (isSimpleTable(node) && plainTable(node, state)) || this.#html(node, state)
    if (tagName === 'pre')
      return {
        type: 'code',
        lang: properties.dataLanguage?.toString().replace(/[{}]/g, ''),
        value: textOf(node).replace(/\n$/, ''),
      }
    if (hasClass(node, 'recto-equation')) return equation(node, state) ?? this.#html(node, state)
    if (hasClass(node, 'recto-admonition')) return alert(node, state)
    if (KEPT_TAGS.has(tagName) || isStatement(node) || (tagName === 'a' && !properties.href))
      return this.#html(node, state)
    if (hasClass(node, 'recto-title')) {
      return { type: 'paragraph', children: [{ type: 'strong', children: state.all(node) as PhrasingContent[] }] }
    }
    // The library drops what it takes for furniture, such as `nav`.
    return builtIn() ?? (isInline(node) ? state.all(node) : state.toFlow(state.all(node)))
  }

  #withAttributes(node: Element, state: State, builtIn: () => Result): Result {
    const extra = extraAttributes(node)
    const isBare = extra.length === 0 && /^(?:section|span|div)$/.test(node.tagName)
    if (isBare || (node.tagName === 'figure' && plainFigure(node))) return this.#plain(node, state, builtIn)
    if (hasClass(node, 'recto-equation') && extra.every(([name, value]) => name === 'id' || value === 'recto-equation'))
      return this.#plain(node, state, builtIn)
    if (!own(NATIVE, node.tagName) || !hasNativeParts(node) || (node.tagName === 'a' && !node.properties.href))
      return this.#html(node, state)
    if (extra.length === 0) return this.#plain(node, state, builtIn)

    const wrapper = element(isInline(node) ? 'span' : 'div')
    attributes(wrapper).set([['data-wrapper', '1'], ...extra])
    for (const [name] of extra) attributes(node).delete(name)
    return inTags(wrapper, [this.#plain(node, state, builtIn) ?? []].flat(), state)
  }

  #html(node: Element, state: State): Result {
    if ((!isInline(node) && !holdsBlocksToRead(node)) || node.tagName === 'pre') return asHtml(node)
    for (const child of childElements(node)) if (isPartOf(node, child)) this.#inHtml.add(child)
    return inTags(node, state.all(node), state)
  }
}

function extraAttributes(node: Element): [string, string][] {
  return [...attributes(node)].filter(([name]) => !own(NATIVE, node.tagName)?.includes(name))
}

function isPartOf(parent: Element, child: Element): boolean {
  return (
    /^(?:table|thead|tbody|tfoot|tr|colgroup|ul|ol|dl)$/.test(parent.tagName) ||
    (parent.tagName === 'div' && /^d[td]$/.test(child.tagName)) ||
    hasClass(child, 'recto-title')
  )
}

/** A wrapper cannot go around a list's item, a table's cell or markup in code, so these must need none. */
function hasNativeParts(node: Element): boolean {
  const isCode = node.tagName === 'pre' || node.tagName === 'code'
  const parts = childElements(node).filter((child) => isCode || isPartOf(node, child))
  return parts.every(
    (part) =>
      own(NATIVE, part.tagName) &&
      (!isCode || part.tagName === 'code') &&
      extraAttributes(part).length === 0 &&
      hasNativeParts(part),
  )
}

/** Tables and figures are shortest as plain HTML. What holds prose stays Markdown between its tags. */
function holdsBlocksToRead(node: Element): boolean {
  return (
    needsMarkdown(node) ||
    !/^(?:table|thead|tbody|tfoot|colgroup|tr|td|th|caption|figure|figcaption|summary|dt|p)$/.test(node.tagName)
  )
}
