import type { Element, ElementContent } from 'hast'
import type { budget } from '../core/limits.ts'
import { at, element, footnote, joined, text } from '../core/tree/build.ts'
import type { Citation, CitedWork } from '../core/tree/citation-marks.ts'
import { mark } from '../core/tree/marks.ts'
import { textOf, walk } from '../core/tree/walk.ts'
import type { Wording } from '../references/wording.ts'
import type { Sorted } from './cites.ts'
import { type Draft, type Drafting, draftOf, settled } from './forms.ts'
import { shortNames } from './styles/names.ts'
import type { Cite, Cluster, Formatted } from './styles/style.ts'
import type { CitationSpot } from './survey.ts'

/** The citations of one document. Each depends on the others, so all are added before any is written. */
export class Citing {
  readonly clusters: Cluster[] = []
  readonly #drafts: { spot: CitationSpot; sorted: Sorted; isNote: boolean; draft: Draft }[] = []
  readonly #drafting: Omit<Drafting, 'cluster'>
  #notesMade = 0

  constructor(drafting: Omit<Drafting, 'cluster'>) {
    this.#drafting = drafting
  }

  add(spot: CitationSpot, sorted: Sorted): void {
    const { isInNote, notesBefore } = spot
    const citation = settled(spot.citation, this.#drafting.family)
    const { form, inNote = false } = citation
    const wantsNotes = this.#drafting.family === 'note'
    const isNote = !isInNote && (inNote || (wantsNotes && form === 'parenthetical'))
    if (isNote) this.#notesMade += 1
    const cluster = (cites: Cite[], isBare: boolean): Draft => {
      // The author's name stays in the sentence, and the rest is a note.
      const makesNote = wantsNotes && !isInNote && !isNote
      if (makesNote) this.#notesMade += 1
      const note = makesNote || isInNote || isNote ? notesBefore + this.#notesMade : 0
      const added = { cites, isBare: isBare || inNote, note }
      this.clusters.push(added)
      return ({ clusters }) => (makesNote ? [footnote(clusters.get(added) ?? [])] : (clusters.get(added) ?? []))
    }
    const draft = draftOf(sorted.cites, citation, { ...this.#drafting, cluster })
    this.#drafts.push({ spot: { ...spot, citation }, sorted, isNote, draft })
  }

  /** Puts what each reads inside the span that marks it. `spend` counts all that is made. */
  write(formatted: Formatted, spend: ReturnType<typeof budget>): void {
    for (const { spot, sorted, isNote, draft } of this.#drafts) {
      const { node, citation } = spot
      const content = draft(formatted)
      spend(textOf(content).length, node.position)
      const cited = at(element('span', { className: ['recto-citation'] }, content), node)
      const works = sorted.cites.map((cite) => citedWork(cite, citation, this.#drafting.wording))
      mark(cited, { citation: { ...citation, works, formatted: true } })
      if (spot.isInLink) walk(cited, unlink)
      const [punctuation, shown] = isNote ? [closeUp(spot), at(footnote([cited]), node)] : [[], cited]
      node.children = [...punctuation, ...joined([[shown], ...sorted.others], '; ')]
    }
  }
}

/** HTML allows no link inside another. */
function unlink(node: Element): void {
  if (node.tagName === 'a') Object.assign(node, { tagName: 'span', properties: {} })
}

function citedWork({ work, noAuthor, locator }: Cite, { form }: Citation, wording: Wording): CitedWork {
  return {
    key: work.key,
    ...(form === 'text' && { authors: shortNames(work, wording) }),
    ...(noAuthor && { noAuthor }),
    ...(locator && { locator: locator.written }),
  }
}

/** The call of a note has no space before it, and follows the punctuation, which is returned. */
function closeUp({ node, parent }: CitationSpot): ElementContent[] {
  const index = parent.children.indexOf(node)
  const [before, after] = [parent.children[index - 1], parent.children[index + 1]]
  if (before?.type === 'text') before.value = before.value.trimEnd()
  const stop = after?.type === 'text' ? /^[.,;:!?]+/.exec(after.value)?.[0] : undefined
  if (!stop || after?.type !== 'text') return []
  after.value = after.value.slice(stop.length)
  return [text(stop)]
}
