import fs from 'node:fs'
import path from 'node:path'
import type { OrgData } from '../../parse/element-types.ts'
import { isHeading } from '../../parse/walk.ts'
import { searchIn } from '../document/search.ts'
import { formatDate, parseDate } from '../settings/dates.ts'
import type { Keywords } from '../settings/keywords.ts'
import { ownProperty, type Properties } from '../settings/properties.ts'

/** `scope` is the heading under which the macro is called. */
export type MacroFunction = (args: string[], scope: Properties) => string

export interface MacroDocument {
  path: string
  tree: OrgData
  keywords: Keywords
  lang: string
}

export function builtInMacros(document: MacroDocument): Map<string, MacroFunction> {
  const { keywords, lang } = document
  const keyword = (key: string): string => keywords.text(key.trim().toUpperCase()).value
  const modified = (): Date => fs.statSync(document.path, { throwIfNoEntry: false })?.mtime ?? new Date()
  return new Map<string, MacroFunction>([
    ['keyword', ([key = '']) => keyword(key)],
    ['title', () => keyword('title')],
    ['author', () => keyword('author')],
    ['email', () => keyword('email')],
    ['date', ([format]) => formatWritten(keyword('date'), format, lang)],
    ['time', ([format = '']) => formatDate(new Date(), format, lang)],
    ['modification-time', ([format = '']) => formatDate(modified(), format, lang)],
    ['input-file', () => path.basename(document.path)],
    ['property', propertyMacro(document.tree)],
    ['n', counterMacro()],
  ])
}

function formatWritten(written: string, format: string | undefined, lang: string): string {
  const date = parseDate(written)
  return date && format ? formatDate(date, format, lang) : written
}

function propertyMacro(tree: OrgData): MacroFunction {
  // Pruning replaces lists of children, so this copy of the outline still finds a heading that is not shown.
  const outline = copyOutline(tree)
  let search: ReturnType<typeof searchIn> | undefined
  return ([name = '', location], scope) => {
    const key = name.trim().toUpperCase()
    if (location?.trim()) search ??= searchIn([outline])
    const owner = location?.trim() ? search?.(location.trim()) : scope.owner
    if (!owner || !(isHeading(owner) || owner.type === 'org-data')) return ''
    if (isHeading(owner) && key === 'ITEM') return owner.rawTitle
    if (isHeading(owner) && key === 'TODO') return owner.todoKeyword ?? ''
    return ownProperty(owner, key) ?? ''
  }
}

function copyOutline<Node extends OrgData | OrgData['children'][number]>(node: Node): Node {
  if (node.type === 'section') return node
  return { ...node, children: node.children.map((child) => (child.type === 'headline' ? copyOutline(child) : child)) }
}

function counterMacro(): MacroFunction {
  const counters = new Map<string, number>()
  return (args) => {
    const [name = '', action = ''] = args.map((argument) => argument.trim())
    const last = counters.get(name)
    if (action === '') counters.set(name, (last ?? 0) + 1)
    else if (action === '-') counters.set(name, last ?? 1)
    else counters.set(name, /^\d+$/.test(action) ? Number(action) : 1)
    return String(counters.get(name))
  }
}
