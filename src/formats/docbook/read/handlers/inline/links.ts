import type { Element, ElementContent } from 'hast'
import { element, reference, text } from '../../../../../core/tree/build.ts'
import type { Address } from '../../../../../core/tree/marks.ts'
import { isBlank } from '../../../../../core/tree/walk.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkendOf } from '../../linking.ts'
import { each, empty, hidden } from '../../shapes.ts'
import { attribute, is } from '../../source.ts'
import { asCallout } from '../code/callout-marks.ts'
import { type Manner, parseXrefstyle } from './xrefstyle.ts'

/** A link's own words. White space alone is none. */
function wordsOf(state: Conversion, node: DocbookElement): ElementContent[] {
  const content = state.all(node)
  return content.every(isBlank) ? [] : content
}

function mannerOf(state: Conversion, node: DocbookElement): Manner {
  const xrefstyle = attribute(node, 'xrefstyle')
  if (!xrefstyle) return { style: 'full' }
  const manner = parseXrefstyle(xrefstyle)
  if (!manner) {
    const fix = 'Write `select:` with words such as `label` and `title`, or `template:` with `%n` and `%t`'
    state.warn('unknown-xrefstyle', `The xrefstyle \`${xrefstyle}\` is unknown, and was ignored. ${fix}`, node)
  }
  return manner ?? { style: 'full' }
}

function referTo(state: Conversion, node: DocbookElement, address: Address): Element {
  const words = wordsOf(state, node)
  const textFrom = attribute(node, 'endterm')
  const result = reference({ to: [textFrom ? { ...address, textFrom } : address], ...mannerOf(state, node) }, words)
  // In a listing, a bare number would pass for code.
  const readsAsMark = words.length === 0 && !textFrom && is(state.survey.ids.get(address.keys[0] ?? ''), 'co')
  return readsAsMark ? asCallout(result) : result
}

const link: BuiltIn = (state, node) => {
  const linkend = linkendOf(node)
  if (linkend !== undefined) return referTo(state, node, { keys: [linkend] })
  const url = (attribute(node, 'xlink:href') ?? attribute(node, 'url'))?.trim()
  const words = wordsOf(state, node)
  if (!url) {
    // The parts of an extended link find each other by their labels.
    if (attribute(node, 'xlink:type') === undefined) {
      state.warn('unresolved-reference', `\`<${node.name}>\` points nowhere. Give it a \`linkend\` or a URL`, node)
    }
    return words
  }
  const title = attribute(node, 'xlink:title')
  const properties = {
    href: url,
    ...(title && { title }),
    ...(node.attributes['xlink:show'] === 'new' && { target: '_blank' }),
  }
  return element('a', properties, words.length > 0 ? words : [text(title ?? url.replace(/^mailto:/, ''))])
}

function olink(state: Conversion, node: DocbookElement): Element {
  const document = attribute(node, 'targetdoc') ?? attribute(node, 'targetdocent')
  const pointer = attribute(node, 'targetptr') ?? attribute(node, 'localinfo')
  return referTo(state, node, { keys: pointer ? [pointer] : [], ...(document && { document }) })
}

export const links: BuiltIns = {
  ...each('xref link ulink biblioref', link),
  olink,
  anchor: () => element('span'),
  extendedlink: hidden,
  ...each('locator arc', empty),
}
