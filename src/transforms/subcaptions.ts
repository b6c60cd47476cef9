import type { Element, ElementContent } from 'hast'
import { hasClass } from '../core/tree/attributes.ts'
import { element, text } from '../core/tree/build.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { captionOf, firstLineOf, isLabel } from '../core/tree/titles.ts'
import { childElements, clone, walk } from '../core/tree/walk.ts'
import { type Kinds, kindsOf } from '../references/kinds.ts'
import { withoutLabels } from '../references/labels.ts'
import { partsOf } from '../references/parts.ts'
import type { StepContext } from './step.ts'

/** Moves the captions of subfigures to the end of the figure's: "Both. a — Left, b — Right". */
export function collectSubcaptions(tree: IndexedTree, { settings }: StepContext): void {
  if (!Object.values(settings.kinds).some((kind) => kind.collectSubcaptions)) return
  const kinds = kindsOf(settings)
  walk(tree.root, (node) => {
    if (kinds.of(node)?.collectSubcaptions) collectInto(node, kinds)
  })
  tree.changed()
}

function collectInto(whole: Element, kinds: Kinds): void {
  const caption = captionOf(whole)
  if (!caption || childElements(firstLineOf(caption)).some((node) => hasClass(node, 'recto-subcaptions'))) return
  const collected: ElementContent[] = []
  for (const part of partsOf(whole, kinds)) {
    const line = firstLineOf(captionOf(part) ?? element('figcaption'))
    const label = line.children.find(isLabel)
    const title = withoutLabels(line.children)
    if (!label || title.length === 0) continue
    collected.push(text(collected.length === 0 ? '. ' : ', '), clone(label), text(' — '), ...title)
    line.children = [label]
  }
  if (collected.length > 0)
    firstLineOf(caption).children.push(element('span', { className: ['recto-subcaptions'] }, collected))
}
