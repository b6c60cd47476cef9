import type { Element, ElementContent } from 'hast'
import { text } from '../core/tree/build.ts'
import { marksOf, type Reference } from '../core/tree/marks.ts'
import { type ReferenceText, subjectOf } from './reference-text.ts'
import type { Site } from './site.ts'
import type { Target } from './targets.ts'
import type { Wording } from './wording.ts'

export interface Grouping {
  reference: Reference
  site: Site
  words: ReferenceText
  link: (target: Target, children: ElementContent[]) => Element
}

const SHORTEST_RANGE = 3

/** The phrases for several targets, one for each kind: "Figures 1–3 and 5", "Table 1". */
export function groupPhrases(targets: Target[], grouping: Grouping): ElementContent[][] {
  const groups = new Map<unknown, Target[]>()
  for (const target of new Set(targets)) {
    const { kind, number } = subjectOf(target, grouping.reference)
    const key = number === undefined ? target : kind
    const group = groups.get(key) ?? []
    groups.set(key, group)
    group.push(target)
  }
  return [...groups.values()].map((group) =>
    phraseFor(
      group.sort((a, b) => grouping.site.compare(a, b)),
      grouping,
    ),
  )
}

export function joinPhrases(phrases: ElementContent[][], wording: Wording): ElementContent[] {
  return wording.list(phrases.length).flatMap((part) => (typeof part === 'string' ? text(part) : (phrases[part] ?? [])))
}

function phraseFor(group: Target[], grouping: Grouping): ElementContent[] {
  const { reference, words, link } = grouping
  const [first] = group
  if (!first) return []
  if (group.length === 1) return [link(first, words.of(first, reference))]

  const style = reference.style === 'parenthesized' ? 'parenthesized' : 'number'
  const number = (target: Target): Element => link(target, words.of(target, { style }))
  const phrases = runsOf(group, grouping).flatMap((run) => {
    const [start, end] = [run[0], run.at(-1)]
    if (start && end && run.length >= SHORTEST_RANGE) return [[number(start), text('–'), number(end)]]
    return run.map((target) => [number(target)])
  })
  const numbers = joinPhrases(phrases, words.wording)
  return reference.style === style ? numbers : words.label(subjectOf(first, reference), numbers, reference, true)
}

/** Cuts sorted targets into runs whose numbers follow each other. */
function runsOf(sorted: Target[], { site }: Grouping): Target[][] {
  const runs: Target[][] = []
  for (const target of sorted) {
    const run = runs.at(-1)
    const previous = run?.at(-1)
    if (run && previous && follows(previous, target) && site.bookOf(previous.table).includes(target.table))
      run.push(target)
    else runs.push([target])
  }
  return runs
}

function follows(previous: Target, next: Target): boolean {
  const [a, b] = [marksOf(previous.node).sequence, marksOf(next.node).sequence]
  return a !== undefined && b !== undefined && a.series === b.series && a.index + 1 === b.index
}
