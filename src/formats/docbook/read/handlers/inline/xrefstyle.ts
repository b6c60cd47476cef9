import { splitTokens } from '../../../../../core/tree/attributes.ts'
import type { Reference } from '../../../../../core/tree/marks.ts'
import { names } from '../../source.ts'

export type Manner = Pick<Reference, 'style' | 'template'>

const LABELS = new Map([
  ['label', '{label}'],
  ['labelname', '{name}'],
  ['labelnumber', '{number}'],
])
const TITLES = new Map([
  ['title', '{title}'],
  ['quotedtitle', '{quoted}'],
])
/** Words about pages and documents, which mean nothing on the web. */
const IGNORED = names('page Page pageabbrev pagenumber nopage docname docnamelong nodocname')

const STYLES = new Map<string, Reference['style']>([
  ['', 'full'],
  ['{label}', 'label'],
  ['{number}', 'number'],
  ['{title}', 'title'],
])

/** docbook-xsl's fields, and after them those of xslTNG. */
const FIELDS = new Map([
  ...Object.entries({ '%n': '{number}', '%t': '{title}', '%s': '', '%p': '', '%o': '', '%%': '%' }),
  ...Object.entries({ '%label': '{number}', '%l': '{label}', '%c': '{title}' }),
])

/** How a reference should read, or `undefined` where the style is not understood. */
export function parseXrefstyle(written: string): Manner | undefined {
  const [, scheme, rest = ''] = /^\s*(?:(select|template):)?(.*)$/s.exec(written) ?? []
  const isTemplate = scheme === 'template' || (scheme === undefined && rest.includes('%'))
  if (!isTemplate && scheme === undefined) return undefined
  const template = isTemplate
    ? rest.replace(/%(?:label|.)/g, (field) => FIELDS.get(field) ?? field).trim()
    : selected(rest)
  if (template === undefined) return undefined
  const style = STYLES.get(template)
  return style ? { style } : { style: 'template', template }
}

function selected(list: string): string | undefined {
  const words = splitTokens(list)
  if (!words.every((word) => LABELS.has(word) || TITLES.has(word) || IGNORED.has(word))) return undefined
  const pick = (table: Map<string, string>): string[] => words.flatMap((word) => table.get(word) ?? [])
  return [pick(LABELS).join(' '), pick(TITLES)[0]].filter(Boolean).join(': ')
}
