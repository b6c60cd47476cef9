import type { Element, ElementContent } from 'hast'
import { affix, citation, declaration } from '../../../../citations/build.ts'
import { at, joined, reference } from '../../../../core/tree/build.ts'
import type { CitationForm, Citation as Cited } from '../../../../core/tree/citation-marks.ts'
import type { Citation, CitationReference } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { trimmed } from './shapes.ts'
import type { Handlers, State } from './state.ts'

const SHORT_STYLES = new Map(
  Object.entries({
    a: 'author',
    b: 'bibentry',
    ft: 'note',
    n: 'nocite',
    na: 'noauthor',
    t: 'text',
    ti: 'title',
    y: 'year',
  }),
)
const FORMS = new Map<string, CitationForm>([
  ['author', 'author'],
  ['bibentry', 'full'],
  ['text', 'text'],
  ['title', 'title'],
  ['year', 'year'],
])

export const citationHandlers = {
  citation: (node, state) => {
    const [written = '', variant = ''] = node.style.split('/')
    const style = SHORT_STYLES.get(written) ?? written
    const keys = node.children.map(({ key }) => key)
    if (style === 'nocite') return declaration({ uncited: keys })
    const cited: Cited = {
      works: keys.map((key) => ({ key, ...(style === 'noauthor' && { noAuthor: true }) })),
      ...(FORMS.has(style) && { form: FORMS.get(style) }),
      ...(variant.startsWith('b') && { bare: true }),
      ...(style === 'note' && { inNote: true }),
    }
    const words = (value: string): ElementContent[] => trimmed(inline(value, node, state))
    const [prefix, suffix] = [affix(0, 'prefix', words(node.prefix)), words(node.suffix)]
    const content = references(node, style === 'noauthor', state)
    return citation(cited, joined([prefix, content, affix(keys.length - 1, 'suffix', suffix)], ' '))
  },
} satisfies Handlers

function inline(value: string, { position }: Citation, state: State): ElementContent[] {
  return state.inline(plainText(value, position), 'link')
}

/** Keys with no words of their own make one group, which reads "Figures 1 and 3". */
function references(node: Citation, isNumber: boolean, state: State): ElementContent[] {
  const cite = (cited: CitationReference[]): Element => {
    const to = cited.map(({ key }) => ({ keys: [key] }))
    return at(reference({ to, style: isNumber ? 'number' : 'label', optional: true }), node)
  }
  if (node.children.every(({ prefix, suffix }) => (prefix + suffix).trim() === '')) return [cite(node.children)]
  const parts = node.children.map((child, index) => [
    ...affix(index, 'prefix', inline(child.prefix.trimStart(), node, state)),
    cite([child]),
    ...affix(index, 'suffix', inline(child.suffix.trimEnd(), node, state)),
  ])
  return joined(parts, '; ')
}
