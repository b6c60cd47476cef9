import type { Element, ElementContent } from 'hast'
import type { Warn } from '../core/messages/message.ts'
import { element, joined, reference, text } from '../core/tree/build.ts'
import type { CitedWork } from '../core/tree/citation-marks.ts'
import { type Address, mark, marksOf } from '../core/tree/marks.ts'
import { isBlank, walk } from '../core/tree/walk.ts'
import { entryName } from './build.ts'
import { takeLocator } from './locators.ts'
import { withAffixes } from './styles/affixes.ts'
import type { Cite } from './styles/style.ts'
import type { CitationSpot } from './survey.ts'
import type { Work } from './work.ts'

export interface Finder {
  find: (key: string) => Work | undefined
  /** What to say of a key that `find` does not find, if anything. */
  explain: (key: string) => string | undefined
  warn: Warn
}

/** A citation's works, and references for its other keys, which may name figures. */
export interface Sorted {
  cites: Cite[]
  others: ElementContent[][]
}

/** Looks up the keys of a citation. One with no works is left to read as it would without a bibliography. */
export function sortKeys({ node, citation }: CitationSpot, { find, explain, warn }: Finder): Sorted {
  const addresses = new Map<string | undefined, Address>()
  const affixes = new Map<string, ElementContent[][]>()
  walk(node, (inner) => {
    const { reference: target, affix } = marksOf(inner)
    for (const address of target?.to ?? []) addresses.set(address.keys[0], address)
    if (!affix) return true
    const name = `${affix.side} ${affix.work}`
    affixes.set(name, [...(affixes.get(name) ?? []), trimmed(inner.children)])
    return false
  })
  const hasWorks = citation.works.some(({ key }) => find(key))
  const sorted: Sorted = { cites: [], others: [] }
  for (const [index, cited] of citation.works.entries()) {
    const [prefix = [], suffix = []] = ['prefix', 'suffix'].map((side) =>
      joined(affixes.get(`${side} ${index}`) ?? [], ' '),
    )
    const { key } = cited
    const work = find(key)
    if (work) {
      sorted.cites.push(citeOf(work, cited, sorted.cites.length, [prefix, suffix]))
      continue
    }
    const reason = citation.tentative && !hasWorks ? undefined : explain(key)
    const address = addresses.get(key) ?? addresses.get(entryName(key)) ?? (hasWorks ? { keys: [key] } : undefined)
    // Only resolving can tell whether another document has a target of that name.
    if (reason && address) address.unknownWork = reason
    else if (reason) warn('unknown-citation', reason, node.position)
    if (!address || !hasWorks) continue
    const link = { ...reference({ to: [address], style: 'label', optional: true }), position: node.position }
    sorted.others.push(withAffixes({ prefix: span(prefix), suffix: span(suffix) }, [link]))
  }
  return sorted
}

function citeOf(
  work: Work,
  { noAuthor }: CitedWork,
  index: number,
  [before, after]: [ElementContent[], ElementContent[]],
): Cite {
  const end = after.findIndex((node) => node.type !== 'text')
  const opening = end < 0 ? after : after.slice(0, end)
  const [locator, rest] = takeLocator(opening.map((node) => (node.type === 'text' ? node.value : '')).join(''))
  const [prefix, suffix] = [span(before), span(trimmed([text(rest), ...after.slice(opening.length)]))]
  return {
    work,
    locator,
    noAuthor: noAuthor === true,
    prefix: prefix && mark(prefix, { affix: { work: index, side: 'prefix' } }),
    suffix: suffix && mark(suffix, { affix: { work: index, side: 'suffix' } }),
  }
}

function span(children: ElementContent[]): Element | undefined {
  return children.length > 0 ? element('span', {}, children) : undefined
}

function trimmed(nodes: ElementContent[]): ElementContent[] {
  const shows = (node: ElementContent): boolean => !isBlank(node)
  const kept = nodes.slice(Math.max(0, nodes.findIndex(shows)), nodes.findLastIndex(shows) + 1)
  return kept.map((node, index) => {
    if (node.type !== 'text') return node
    const value = index === 0 ? node.value.trimStart() : node.value
    return text(index === kept.length - 1 ? value.trimEnd() : value)
  })
}
