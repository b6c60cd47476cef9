import type { Element, ElementContent } from 'hast'
import type { Limits } from '../../core/limits.ts'
import { hasClass } from '../../core/tree/attributes.ts'
import { element, text } from '../../core/tree/build.ts'
import { parseHtml } from '../../core/tree/parse-html.ts'
import { foldSpace, textOf, walk } from '../../core/tree/walk.ts'
import { smallCaps, withoutTags } from '../rich-text.ts'
import { doiOf, field, urlOf, type Work } from '../work.ts'
import type { Variable } from './citeproc.ts'
import type { Cluster, FormattedEntry, LinkTo } from './style.ts'

/** Stands for BibTeX's `and others`, which CSL cannot say. */
export const ET_AL = '\ue002'
const AND_OTHERS = /(?:,? (?:&#38;|\p{Ll}{1,3})|[,;])? ?\ue002(?:<\/span>\.|\.)?/gu
const PLACEHOLDER = /\ue000(\d+)\ue001/
const KEPT_TAGS = new Set(['i', 'b', 'sub', 'sup'])

/** An affix may hold any markup, so citeproc is given this in its place. */
export function placeholder(index: number): string {
  return `\ue000${index}\ue001`
}

/** Tells in the output which work each part of a citation belongs to. */
export function wrapVariable(variable: Variable, before: string, value: string, after: string): string {
  if (variable.context !== 'citation') return before + value + after
  return `${before}<span data-work="${variable.itemData.id}" data-name="${variable.variableNames[0]}">${value}</span>${after}`
}

interface Sources {
  byId: Map<string, Work>
  affixes: Element[]
  link: LinkTo
  limits: Limits
}

/** Makes nodes of citeproc's HTML. No attribute of that is kept, and no tag but those of emphasis. */
export class CslOutput {
  readonly #sources: Sources

  constructor(sources: Sources) {
    this.#sources = sources
  }

  words(html: string): ElementContent[] {
    return this.#convert(this.#parse(html))
  }

  /** `numbered` is the list of a numeric style, as citeproc does not always say whose a number is. */
  cluster(html: string, { cites, isBare }: Cluster, numbered: Work[]): ElementContent[] {
    const { byId, link } = this.#sources
    const root = this.#parse(isBare ? html.replace(/^[([](.*)[)\]]$/s, '$1') : html)
    const anchors = new Map<Work, Element>()
    walk(root, (node) => {
      const { dataWork, dataName } = node.properties
      const work = byId.get(String(dataWork))
      if (work && dataName !== 'locator' && (!anchors.has(work) || dataName === 'issued')) anchors.set(work, node)
      return !work
    })
    const works = new Map([...anchors].map(([work, node]) => [node, work]))
    const unlinked = cites.map(({ work }) => work).filter((work) => !anchors.has(work))
    const linkNumbers = (value: string): ElementContent[] =>
      value.split(/(\d+)/).flatMap((part) => {
        const work = numbered[Number(part) - 1]
        return work && unlinked.includes(work) ? link(work, [text(part)]) : [text(part)]
      })
    return this.#convert(root, works, linkNumbers)
  }

  entry(html: string, { item }: Work): FormattedEntry {
    const root = this.#parse(html.trim().replace(/\s*\n\s*/g, ''))
    let label: string | undefined
    walk(root, (node) => {
      if (hasClass(node, 'csl-left-margin')) label = foldSpace(textOf(node.children.splice(0)))
      else if (hasClass(node, 'csl-block') || hasClass(node, 'csl-indent')) node.children.unshift(text(' '))
    })
    // The address is the link where the style prints it, and otherwise the title is.
    const [href, whole] = [urlOf(item), textOf(root).toLowerCase()]
    const candidates = [
      `https://doi.org/${doiOf(item)}`,
      doiOf(item),
      field(item, 'URL'),
      withoutTags(field(item, 'title')),
    ]
    const shown = candidates.find((words) => words && whole.includes(words.toLowerCase()))?.toLowerCase()
    let isLinked = false
    const linkAddress = (value: string): ElementContent[] => {
      const start = href && shown && !isLinked ? value.toLowerCase().indexOf(shown) : -1
      if (start < 0 || !shown) return [text(value)]
      isLinked = true
      const end = start + shown.length
      return [
        text(value.slice(0, start)),
        element('a', { href }, [text(value.slice(start, end))]),
        text(value.slice(end)),
      ]
    }
    const content = this.#convert(root, undefined, linkAddress)
    return { label, content: href && !isLinked ? [element('a', { href }, content)] : content }
  }

  #parse(html: string): Element {
    const source = html
      .replace(/\[?NO_PRINTED_FORM\]?/, '')
      .replace(AND_OTHERS, (found) => ` et al.${found.includes('<') ? '</span>' : ''}`)
    const { children } = parseHtml(source, { isFragment: true, limits: this.#sources.limits })
    return element('div', {}, children as ElementContent[])
  }

  #convert(
    parent: Element,
    works?: Map<Element, Work>,
    convertText = (value: string): ElementContent[] => [text(value)],
  ): ElementContent[] {
    const { affixes, link } = this.#sources
    return parent.children.flatMap((node) => {
      if (node.type === 'comment') return []
      if (node.type !== 'element')
        return node.value
          .split(PLACEHOLDER)
          .flatMap((part, index) => (index % 2 ? (affixes[Number(part)] ?? []) : convertText(part)))
      const children = this.#convert(node, works, node.properties.dataWork ? undefined : convertText)
      const work = works?.get(node)
      if (work) return link(work, children)
      if (KEPT_TAGS.has(node.tagName)) return element(node.tagName, {}, children)
      return String(node.properties.style).includes('small-caps') ? smallCaps(children) : children
    })
  }
}
