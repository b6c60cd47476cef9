import type { Element } from 'hast'
import { declaration } from '../../../../citations/build.ts'
import { element } from '../../../../core/tree/build.ts'
import { type GeneratedList, mark } from '../../../../core/tree/marks.ts'
import type { OrgNode } from '../../parse/element-types.ts'
import { affiliatedValues, nameOf, words } from '../../parse/walk.ts'
import { searchKey } from '../document/search.ts'
import { exported } from '../hugo/exports.ts'
import type { ExportOptions } from '../settings/export-options.ts'
import { beforePlist, parsePlist } from '../settings/plist.ts'
import { keysForName } from './link-targets.ts'
import type { Handlers } from './state.ts'

/** How deep Emacs takes headlines to be sections, where `H:` does not say. */
const HEADLINE_LEVELS = 3

export const keywordHandlers = {
  keyword: (node, state) => {
    const { key, value, position } = node
    if (key === 'TOC') return generatedList(value)
    if (key === 'PRINT_BIBLIOGRAPHY') return declaration({ list: 'plain' })
    const caption = key === 'CAPTION' ? value : affiliatedValues(node, 'CAPTION').join(' ')
    const content = isSummaryEnd(node) ? [] : exported(key.toLowerCase(), `${value}\n`, position, state)
    if (content.length > 0) return content
    if (caption) {
      const reason = `The caption \`${caption}\` belongs to nothing. Put it on the line directly above its element`
      state.context.warn('stray-caption', reason, position)
    }
    // A name above a keyword still marks the place.
    const name = nameOf(node)
    if (name) node.affiliated = []
    return name ? state.names.give(element('span'), searchKey(name)) : undefined
  },
} satisfies Handlers

export function isSummaryEnd(node: OrgNode): boolean {
  return node.type === 'keyword' && node.key === 'HUGO' && node.value === 'more'
}

/** `#+TOC: headlines 2 local`, `#+TOC: tables`, or any other kind. */
function generatedList(value: string): Element | undefined {
  const [of, ...rest] = words(beforePlist(value))
  if (of === undefined) return undefined
  const list: GeneratedList = { of: /^headlines?$/i.test(of) ? 'contents' : of.toLowerCase(), scope: 'document' }
  for (const word of rest) {
    if (/^\d+$/.test(word)) list.depth = Number(word)
    else if (word === 'local') list.scope = 'section'
    else if (word === 'book' || word === 'site') list.scope = word
  }
  const target = new Map(parsePlist(value)).get('target')
  if (target) Object.assign(list, { scope: 'section', within: { keys: keysForName(target) } })
  if (list.scope !== 'section') list.titled = true
  return mark(element('nav'), { list })
}

/** The table of contents that the option `toc:` asks for. */
export function contentsFor(options: ExportOptions): Element[] {
  const levels = options.number('h')
  const depth = Math.min(options.number('toc') ?? levels ?? HEADLINE_LEVELS, levels ?? Number.POSITIVE_INFINITY)
  if (!options.isOn('toc') || depth === 0) return []
  return [
    mark(element('nav'), {
      list: { of: 'contents', scope: 'document', depth, titled: true },
      idHint: 'table-of-contents',
    }),
  ]
}
