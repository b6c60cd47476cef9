import type { Element, ElementContent } from 'hast'
import { affix, citation } from '../../../../citations/build.ts'
import { joined, reference, text } from '../../../../core/tree/build.ts'
import type { Citation } from '../../../../core/tree/citation-marks.ts'
import type { LatexFragment } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { bibliographyCommand } from './bibliography.ts'
import type { State } from './state.ts'

type Manner = Omit<Citation, 'works'>

/** The commands of natbib and BibLaTeX, which are link types of org-ref too. */
const MANNERS = new Map<string, Manner>([
  ['autocite', {}],
  ['bibentry', { form: 'full' }],
  ['cite', { form: 'noun' }],
  ['citealp', { bare: true }],
  ['citealt', { form: 'text', bare: true }],
  ['citeauthor', { form: 'author' }],
  ['citenum', { bare: true }],
  ['citep', {}],
  ['citet', { form: 'text' }],
  ['citetitle', { form: 'title' }],
  ['citeyear', { form: 'year', bare: true }],
  ['citeyearpar', { form: 'year' }],
  ['footcite', { inNote: true }],
  ['footfullcite', { form: 'full', inNote: true }],
  ['fullcite', { form: 'full' }],
  ['parencite', {}],
  ['smartcite', {}],
  ['supercite', {}],
  ['textcite', { form: 'text' }],
])
const COMMAND = /^\\([a-zA-Z]+)\*?(?:\[([^\]]*)\])?(?:\[([^\]]*)\])?(?:\{([^}]*)\})?$/

export const CITE_COMMANDS = [...MANNERS.keys()]

/** Version 2 of org-ref writes `cite:a,b` with `before::after` as the description, and version 3 `cite:see &a p. 2;&b`. */
export function citeLink(type: string, path: string, description: ElementContent[]): Element | undefined {
  const manner = MANNERS.get(type)
  if (!manner) return bibliographyCommand(type, path)
  const index = description.findIndex((node) => node.type === 'text' && node.value.includes('::'))
  const joint = description[index]
  if (joint?.type !== 'text') return cite(manner, path, [], description)
  const [before = '', ...after] = joint.value.split('::')
  const prefix = [...description.slice(0, index), ...words(before)]
  return cite(manner, path, prefix, [...words(after.join('::')), ...description.slice(index + 1)])
}

/** `\citep[before][after]{a,b}`, `\bibliography{file}` and their kin. */
export function citeCommand({ value, position }: LatexFragment, state: State): Element | undefined {
  const [, written = '', first = '', second, argument] = COMMAND.exec(value) ?? []
  const name = written.toLowerCase()
  // Without natbib, which org-ref takes for granted, `\cite` has brackets.
  const manner = name === 'cite' ? {} : MANNERS.get(name)
  if (!manner || !argument) return bibliographyCommand(name, argument ?? '')
  const note = (tex: string): ElementContent[] =>
    state.inline(plainText(tex.replace(/~|\\ /g, '\u00a0'), position), 'link')
  return second === undefined
    ? cite(manner, argument, [], note(first))
    : cite(manner, argument, note(first), note(second))
}

function cite(manner: Manner, path: string, prefix: ElementContent[], suffix: ElementContent[]): Element {
  const keys: string[] = []
  const parts = (path.includes('&') ? path.split(';') : path.split(',').map((key) => key.trim() && `&${key.trim()}`))
    .map((part) => part.trim())
    .map((part): ElementContent[] => {
      const [, before = '', key, after = ''] = /^([^&]*)&(\S+)(.*)$/s.exec(part) ?? []
      if (key === undefined) return affix(Math.max(keys.length - 1, 0), keys.length ? 'suffix' : 'prefix', words(part))
      const index = keys.push(key) - 1
      const link = reference({ to: [{ keys: [key] }], style: 'label', optional: true })
      return [...affix(index, 'prefix', words(before)), link, ...affix(index, 'suffix', words(after))]
    })
  const content = joined([affix(0, 'prefix', prefix), joined(parts, '; ')], ' ')
  const works = keys.map((key) => ({ key }))
  return citation({ ...manner, works }, joined([content, affix(keys.length - 1, 'suffix', suffix)], ', '))
}

function words(value: string): ElementContent[] {
  return value === '' ? [] : [text(value)]
}
