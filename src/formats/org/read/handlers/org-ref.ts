import type { ElementContent } from 'hast'
import { element, reference, text } from '../../../../core/tree/build.ts'
import type { ReferenceStyle } from '../../../../core/tree/marks.ts'
import { words } from '../../parse/walk.ts'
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
const CITATIONS =
  words(`autocite cite citealp citealt citeauthor citenum citep citet citetitle citeyear footcite fullcite
  parencite textcite`)
/** These are for BibTeX, and print nothing where they stand. */
const SILENT = words('addbibresource bibliography bibliographystyle nocite printbibliography')

/** The link types of org-ref, which are also the names of the LaTeX commands that they export to. */
export const ORG_REF_TYPES = ['label', 'crefrange', ...STYLES.keys(), ...CITATIONS, ...SILENT]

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
  if (SILENT.includes(type)) return []
  return CITATIONS.includes(type) ? citation(path, children) : undefined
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

/** Version 2 writes `cite:a,b` with notes as the description, and version 3 `cite:see &a p. 2;&b`. */
function citation(path: string, notes: ElementContent[]): ElementContent[] {
  const cite = (key: string): ElementContent => reference({ to: [{ keys: [key] }], style: 'label', optional: true })
  const cited = path.includes('&')
    ? path.replace(/;\s*/g, '; ').split(/&([^\s;]+)/)
    : keysIn(path).flatMap((key, index) => [index > 0 ? '; ' : '', key])
  const nodes = cited.flatMap((part, index) => (index % 2 === 1 ? [cite(part)] : part ? [text(part)] : []))
  return notes.length > 0 ? [...nodes, text(', '), ...notes] : nodes
}
