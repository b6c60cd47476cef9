import type { Element, ElementContent } from 'hast'
import { affix, citation } from '../../../citations/build.ts'
import { at, reference, text } from '../../../core/tree/build.ts'
import { marksOf, type Reference } from '../../../core/tree/marks.ts'
import { childElements } from '../../../core/tree/walk.ts'
import type { Kinds } from '../../../references/kinds.ts'
import { Line } from './line.ts'

/** `@key` or `@{any key}`, but not the middle of an address. */
const KEY = String.raw`(?<![\p{L}\d_./])@(?:([\p{L}\d_]+(?:[:./+-]+[\p{L}\d_]+)*)|\{([^\s{};\ufffc]+)\})`
const ITEM = new RegExp(`(-?)${KEY}`, 'u')
const OPENING = new RegExp(String.raw`\[|${KEY}`, 'gu')
const BRACKETS = /\[([^[\]]*)\]/y
const LOCATOR = / \[([^[\]@]+)\]/y
const VERBATIM = new Set(['a', 'code', 'pre', 'kbd', 'samp', 'script', 'style', 'textarea', 'svg', 'math'])
const LONGEST_KIND_NAME = 80

export interface CitationContext {
  source: string
  kinds: Kinds
}

/** One work in brackets, by its offsets: `prefix -@key suffix`. */
interface Item {
  key: string
  noAuthor: boolean
  start: number
  keyStart: number
  keyEnd: number
  end: number
}

type Found = { node: Element; end: number } | undefined

/** Marks pandoc's `[see @key, p. 2]` and `@key`. Unless a bibliography has the key, they refer to a figure or the like. */
export function markCitations(parent: Element, context: CitationContext): void {
  if (VERBATIM.has(parent.tagName) || marksOf(parent).math) return
  for (const child of childElements(parent)) markCitations(child, context)
  if (!parent.children.some((node) => node.type === 'text' && node.value.includes('@'))) return

  const line = new Line(parent.children, context.source)
  const parts: ElementContent[][] = []
  let done = 0
  for (const { 0: whole, 1: plain, 2: braced, index } of line.value.matchAll(OPENING)) {
    if (index < done) continue
    const key = plain ?? braced
    const found = key ? inText(key, index, index + whole.length, line, context) : inBrackets(index, line, context)
    if (!found) continue
    parts.push(line.slice(done, index), [found.node])
    done = found.end
  }
  if (done > 0) parent.children = [...parts.flat(), ...line.slice(done)]
}

function inText(key: string, start: number, keyEnd: number, line: Line, { kinds }: CitationContext): Found {
  LOCATOR.lastIndex = keyEnd
  const end = LOCATOR.test(line.value) ? LOCATOR.lastIndex : keyEnd
  const locator = end > keyEnd ? [text(' ['), ...affix(0, 'suffix', line.slice(keyEnd + 2, end - 1)), text(']')] : []
  const fallback = [...bare({ key, keyStart: start, keyEnd }, line, kinds), ...locator]
  return {
    node: at(citation({ works: [{ key }], form: 'text', tentative: true }, fallback), line.place(start, end)),
    end,
  }
}

function inBrackets(start: number, line: Line, { kinds }: CitationContext): Found {
  BRACKETS.lastIndex = start
  const items = itemsIn(BRACKETS.exec(line.value)?.[1] ?? '', start + 1)
  const last = items.at(-1)
  if (!last) return undefined
  const place = line.place(start, last.end + 1)
  const group = asGroup(items, line, kinds)
  const written = (): ElementContent[] =>
    items.flatMap((item, index) => [
      text(index === 0 ? '[' : ';'),
      ...affix(index, 'prefix', line.slice(item.start, item.keyStart)),
      ...bare(item, line, kinds),
      ...affix(index, 'suffix', line.slice(item.keyEnd, item.end)),
    ])
  const works = items.map(({ key, noAuthor }) => ({ key, ...(noAuthor && { noAuthor }) }))
  const node = citation({ works }, group ? [at(reference(group), place)] : [...written(), text(']')])
  return { node: at(node, place), end: last.end + 1 }
}

/** None, unless each part has a key. */
function itemsIn(inside: string, offset: number): Item[] {
  const items: Item[] = []
  let start = offset
  for (const part of inside.split(';')) {
    const match = ITEM.exec(part)
    if (!match) return []
    const [keyStart, end] = [start + match.index, start + part.length]
    const key = match[2] ?? match[3] ?? ''
    items.push({ key, noAuthor: match[1] === '-', start, keyStart, keyEnd: keyStart + match[0].length, end })
    start = end + 1
  }
  return items
}

/** Without brackets, only a kind's prefix tells a reference from the name of a person. */
function bare(
  { key, keyStart, keyEnd }: Pick<Item, 'key' | 'keyStart' | 'keyEnd'>,
  line: Line,
  kinds: Kinds,
): ElementContent[] {
  if (!kinds.byIdPrefix(key)) return line.slice(keyStart, keyEnd)
  const style = line.value[keyStart] === '-' ? 'number' : 'label'
  return [at(reference({ to: [{ keys: spellings(key) }], style }), line.place(keyStart, keyEnd))]
}

/** `[@a; @b]` reads "Figures 1 and 3", and `[Plate @fig:a]` "Plate 1". Any other words must stay as they are. */
function asGroup(items: Item[], { value }: Line, kinds: Kinds): Reference | undefined {
  const [prefix = '', ...others] = items.flatMap(({ start, keyStart, keyEnd, end }) => [
    value.slice(start, keyStart).trim(),
    value.slice(keyEnd, end).trim(),
  ])
  const isKindName =
    prefix.length <= LONGEST_KIND_NAME && !/[@\ufffc]/.test(prefix) && items.every(({ key }) => kinds.byIdPrefix(key))
  if (others.some(Boolean) || (prefix !== '' && !isKindName)) return undefined
  const to = items.map(({ key }) => ({ keys: spellings(key) }))
  return { to, style: items[0]?.noAuthor ? 'number' : 'label', optional: true, ...(prefix !== '' && { prefix }) }
}

/** pandoc-crossref writes `@Fig:x` at the start of a sentence. */
function spellings(key: string): string[] {
  return [...new Set([key, key.charAt(0).toLowerCase() + key.slice(1)])]
}
