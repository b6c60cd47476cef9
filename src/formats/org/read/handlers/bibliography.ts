import type { Element } from 'hast'
import { declaration } from '../../../../citations/build.ts'
import { at } from '../../../../core/tree/build.ts'
import type { Bibliography } from '../../../../core/tree/citation-marks.ts'
import type { Keyword } from '../../parse/element-types.ts'
import type { Keywords } from '../settings/keywords.ts'

/** The styles of BibTeX and BibLaTeX that number their entries. */
const NUMERIC =
  /^(?:plain|abbrv|acm|siam|amsplain|nature\w*|science|phys|chem-\w+)$|unsrt|ieee|num|vancouver|splncs|rev\d/i
const IN_LATEX = /\\(addbibresource|bibliography|bibliographystyle|usepackage)(?:\[([^[\]]*)\])?\{([^{}]*)\}/g

/** The commands that say something of the bibliography, and print nothing else. They are link types of org-ref too. */
const COMMANDS = new Map<string, (argument: string) => Bibliography>([
  ['addbibresource', (argument) => ({ files: filesIn(argument) })],
  ['bibliography', (argument) => ({ files: filesIn(argument), list: 'titled' })],
  ['bibliographystyle', (argument) => printStyle(argument)],
  ['nobibliography', (argument) => ({ files: filesIn(argument) })],
  ['nocite', (argument) => ({ uncited: argument.match(/[^\s,;&]+/g) ?? [] })],
  ['printbibliography', () => ({ list: 'titled' })],
])

export const BIBLIOGRAPHY_COMMANDS = [...COMMANDS.keys()]

export function bibliographyCommand(name: string, argument: string): Element | undefined {
  const read = COMMANDS.get(name)
  return read && declaration(read(argument))
}

/** What the keywords say of the bibliography, wherever they stand. */
export function bibliographyKeywords({ all }: Keywords): Element[] {
  return all.flatMap((keyword) => declaredBy(keyword).map((said) => at(declaration(said), keyword)))
}

function declaredBy({ key, value }: Keyword): Bibliography[] {
  if (key === 'BIBLIOGRAPHY') return [bibliographyKeyword(value)]
  if (key === 'CSL_STYLE' || key === 'CSL-STYLE') return [{ style: unquoted(value) }]
  if (key === 'CITE_EXPORT') {
    const [processor, style = ''] = (value.match(/"[^"]*"|\S+/g) ?? []).map(unquoted)
    if (style === '') return []
    return [processor === 'csl' ? { style } : printStyle(style)]
  }
  if (!/^LATEX(?:_HEADER(?:_EXTRA)?)?$/.test(key)) return []
  return [...value.replace(/(?<!\\)%.*/, '').matchAll(IN_LATEX)].flatMap(
    ([, name = '', options = '', argument = '']) => {
      if (name !== 'usepackage') return { ...COMMANDS.get(name)?.(argument), list: undefined }
      const style = argument === 'biblatex' ? (/style=([\w-]+)/.exec(options)?.[1] ?? 'numeric') : undefined
      if (style) return printStyle(style)
      return argument === 'natbib' && /\b(?:numbers|super)\b/.test(options) ? printStyle('numeric') : []
    },
  )
}

/** org-cite takes one path, which may hold spaces. ox-hugo takes several, and ox-bibtex a name and a style. */
function bibliographyKeyword(value: string): Bibliography {
  if (value.startsWith('"')) return { files: [unquoted(value)] }
  if (value.includes('.') && !value.includes(':')) return { files: filesIn(value) }
  const [name = '', style] = value.split(/\s+/)
  return { files: filesIn(name), ...(style && printStyle(style)) }
}

function filesIn(list: string): string[] {
  const names = list.split(',').flatMap((name) => name.trim() || [])
  return names.map((name) => (/\.\w+$/.test(name) ? name : `${name}.bib`))
}

function printStyle(name: string): Bibliography {
  return NUMERIC.test(name) ? { printStyle: 'numeric' } : {}
}

function unquoted(value: string): string {
  return value.replace(/^"(.*)"$/, '$1')
}
