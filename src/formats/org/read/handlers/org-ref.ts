import type { ElementContent } from 'hast'
import { element, reference, text } from '../../../../core/tree/build.ts'
import type { ReferenceStyle } from '../../../../core/tree/marks.ts'
import { BIBLIOGRAPHY_COMMANDS } from './bibliography.ts'
import { CITE_COMMANDS, citeLink } from './cite-commands.ts'
import type { State } from './state.ts'

const STYLES = new Map<string, ReferenceStyle>([
  ['ref', 'number'],
  ['pageref', 'number'],
  ['eqref', 'parenthesized'],
  ['cref', 'label'],
  ['autoref', 'label'],
  ['vref', 'label'],
  ['nameref', 'title'],
])

/** The link types of org-ref, which are also the names of the LaTeX commands that they export to. */
export const ORG_REF_TYPES = ['label', 'crefrange', ...STYLES.keys(), ...CITE_COMMANDS, ...BIBLIOGRAPHY_COMMANDS]

/** What the link or command `type` becomes, if it is one of org-ref's. */
export function orgRef(
  type: string,
  path: string,
  children: ElementContent[],
  state: State,
): ElementContent[] | undefined {
  const style = STYLES.get(type)
  if (style) {
    const to = keysIn(path).map((key) => state.names.address([key]))
    return [to.length > 0 ? reference({ to, style }, children) : text(`${type}:${path}`)]
  }
  if (type === 'crefrange') return range(path)
  if (type === 'label') return [state.names.give(element('span'), path), ...children]
  const cited = citeLink(type, path, children)
  return cited && [cited]
}

function keysIn(path: string): string[] {
  return path.split(',').flatMap((key) => key.trim() || [])
}

function range(path: string): ElementContent[] {
  return keysIn(path).flatMap((key, index) => {
    const link = reference({ to: [{ keys: [key] }], style: index === 0 ? 'label' : 'number' })
    return index === 0 ? [link] : [text('–'), link]
  })
}
