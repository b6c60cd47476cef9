import { toXml } from 'xast-util-to-xml'
import { marksOf } from '../../../core/tree/marks.ts'
import { containersOf } from '../../../core/tree/structure.ts'
import { walk } from '../../../core/tree/walk.ts'
import { removeLabel } from '../../../references/labels.ts'
import type { Writer } from '../../writer.ts'
import { block } from './blocks.ts'
import { inline } from './inlines.ts'
import { division } from './sections.ts'
import { State } from './state.ts'

const ROOT_ATTRIBUTES = {
  xmlns: 'http://docbook.org/ns/docbook',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  version: '5.0',
}

/** Writes DocBook 5.0. It has no numbers: whatever reads it makes its own. */
export const writeDocbook: Writer = ({ tree, metadata }, context) => {
  const [page] = containersOf(tree)
  walk(tree, (node) => {
    if (marksOf(node).number !== undefined) removeLabel(node)
  })
  const state = new State(page, context, { block, inline })
  const root = division(state, page, undefined, metadata)
  root.attributes = { ...ROOT_ATTRIBUTES, ...root.attributes }
  // As Asciidoctor says it.
  const { sectionDepth = 0 } = marksOf(page)
  const numbered =
    sectionDepth > 0
      ? `<?asciidoc-numbered maxdepth="${Math.min(sectionDepth, context.settings.limits.nesting)}"?>\n`
      : ''
  const xml = toXml(root, { closeEmptyElements: true, tightClose: true }).replaceAll(']]>', ']]&gt;')
  return `<?xml version="1.0" encoding="UTF-8"?>\n${numbered}${xml}\n`
}
