import type { Element, ElementContent } from 'hast'
import { blockTitle, element, text } from '../core/tree/build.ts'
import { type GeneratedList, mark, marksOf } from '../core/tree/marks.ts'
import { captionOf, copyInline, firstLineOf, isLabel } from '../core/tree/titles.ts'
import { childElements } from '../core/tree/walk.ts'
import type { Answer } from './answer.ts'
import { isSectioning, kindsOf } from './kinds.ts'
import { explain } from './problems.ts'
import { ReferenceText } from './reference-text.ts'
import type { Resolver } from './resolver.ts'
import type { Target } from './targets.ts'

export interface ListQuestion {
  list: GeneratedList
  lang: string
  /** The id of the section around the list. Without one, it is the page. */
  sectionId?: string | undefined
  page?: string | undefined
}

/** A table of contents, or a list of figures or of any other kind. An empty list is not shown. */
export function answerList(question: ListQuestion, resolver: Resolver): Answer {
  const { list, lang } = question
  const kind = kindsOf(resolver.settings).named(list.of)
  if (list.of !== 'contents' && !kind) {
    const reason = `There is no kind \`${list.of}\` to list. Correct its name, or add it to \`kinds\``
    return { node: undefined, problems: [{ ruleId: 'unknown-kind', reason }] }
  }
  const lookup = list.within && resolver.site.find(list.within, resolver.table)
  if (list.within && lookup && lookup.status !== 'found') {
    return { node: undefined, problems: [explain(lookup, list.within, resolver)] }
  }

  const words = new ReferenceText(resolver, lang)
  const targets = targetsInScope(question, lookup?.status === 'found' ? lookup.target : undefined, resolver)
  const entry = (target: Target): Element => {
    const link = element('a', { href: resolver.href(target) }, entryText(target, words))
    const { summary } = marksOf(target.node)
    return element('li', {}, [
      mark(link, { resolved: true }),
      ...(summary ? [text(' — '), ...copyInline(summary)] : []),
    ])
  }
  const items = kind
    ? targets
        .filter((target) => target.kind?.key === kind.key && target.number && target.holder?.kind?.key !== kind.key)
        .map(entry)
    : nest(
        targets.filter((target) => isSectioning(target.kind) || !target.section),
        list.depth,
        entry,
      )
  if (items.length === 0) return { node: undefined, problems: [] }

  const title = kind ? words.wording.kind(kind.key).listTitle : words.wording.words.contents
  const properties = { className: ['recto-list', `recto-list-${kind?.key ?? 'contents'}`], ariaLabel: title }
  const children = [...(list.titled ? [blockTitle([text(title)])] : []), element('ul', {}, items)]
  return { node: element('nav', properties, children), problems: [] }
}

function targetsInScope(question: ListQuestion, named: Target | undefined, { site, table }: Resolver): Target[] {
  const { list, sectionId, page } = question
  if (named) return named.table.below(named)
  if (list.scope === 'site' || !table) return site.tables.flatMap(({ outline }) => outline)
  const book = list.scope === 'book' ? site.bookOf(table) : [table]
  if (book.length > 1) return book.flatMap(({ outline }) => outline)

  const here = (sectionId === undefined ? table.pages.get(page ?? '') : table.get(sectionId)?.[0]) ?? table.root
  if (list.scope === 'section') return table.below(here)
  const volume = list.scope === 'book' ? ancestorsOf(here).find((target) => target.kind?.key === 'book') : undefined
  return table.below(volume ?? table.root)
}

/** The target and the sections around it, innermost first. */
function ancestorsOf(target: Target): Target[] {
  return target.section ? [target, ...ancestorsOf(target.section)] : [target]
}

function nest(sections: Target[], depth = Number.POSITIVE_INFINITY, entry: (target: Target) => Element): Element[] {
  const top: Element[] = []
  const placed = new Map<Target | undefined, { item: Element | undefined; level: number; list?: Element }>()
  for (const target of sections) {
    const parent = placed.get(target.section)
    const level = (parent?.level ?? 0) + 1
    // The sections of a manual page are the same in each, and would bury the pages.
    const isShown =
      level <= depth &&
      !marksOf(target.node).unlisted &&
      !(parent && (target.section?.kind?.key === 'refentry' || !parent.item))
    const item = isShown && (captionOf(target.node) || !target.section) ? entry(target) : undefined
    placed.set(target, { item, level })
    if (item && !parent) top.push(item)
    if (!item || !parent?.item) continue
    if (!parent.list) {
      parent.list = element('ul')
      parent.item.children.push(parent.list)
    }
    parent.list.children.push(item)
  }
  return top
}

/** The label as the caption has it, and the short title. */
export function entryText(target: Target, words: ReferenceText, preferShort = true): ElementContent[] {
  const caption = captionOf(target.node)
  const line = target.kind?.key === 'equation' || !caption ? target.node : firstLineOf(caption)
  const [label, closing] = childElements(line).filter(isLabel)
  const title = words.title(target, preferShort)
  if (!label) return title
  const gap = title.length > 0 && !closing ? [text(' ')] : []
  return [...copyInline(label.children), ...gap, ...title, ...copyInline(closing?.children ?? [])]
}
