import type { Element } from 'hast'
import { element, rawHtml } from '../../../../core/tree/build.ts'
import { type GeneratedList, mark } from '../../../../core/tree/marks.ts'
import { words } from '../../parse/walk.ts'
import type { ExportOptions } from '../settings/export-options.ts'
import { beforePlist, parsePlist } from '../settings/plist.ts'
import { keysForName } from './link-targets.ts'
import type { Handlers } from './state.ts'

/** How deep Emacs takes headlines to be sections, where `H:` does not say. */
const HEADLINE_LEVELS = 3

export const keywordHandlers = {
  keyword: ({ key, value, position }, { context }) => {
    if (key === 'HTML') return rawHtml(`${value}\n`)
    if (key === 'TOC') return generatedList(value)
    if (key === 'CAPTION' && value) {
      const reason = `The caption \`${value}\` belongs to nothing. Put it on the line directly above its element`
      context.warn('stray-caption', reason, position)
    }
    return undefined
  },
} satisfies Handlers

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
