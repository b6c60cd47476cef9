import type { Citation, CitationReference } from '../object-types.ts'
import type { Found, Scanner } from './scanner.ts'

const LEAD = /\[cite(?:\/([\w/-]+))?:/y
const KEY = /@[\w\P{ASCII}\-.:?!`'/*@+|(){}<>&^$#%~]+/gu
const KEY_START = new RegExp(`(?=${KEY.source})@`, 'gu')
const BARE_KEY = String.raw`@[a-zA-Z\P{ASCII}][\w\P{ASCII}:./+\-]*`
const BARE = new RegExp(String.raw`\[(-?)${BARE_KEY}(?:;\s*-?${BARE_KEY}){0,1000}\]`, 'uy')

export function parseCitation(scan: Scanner, start: number): Found | undefined {
  const [lead, style = ''] = scan.match(LEAD, start) ?? []
  if (lead === undefined) return scan.syntax.bareCitations ? parseBareCitation(scan, start) : undefined
  const end = scan.closing('[', start)
  const firstKey = scan.find(KEY_START, start)
  return firstKey < 0 || firstKey > end ? undefined : [citation(scan, start + lead.length, end, style), end + 1]
}

/** `[@a; @b]` is `[cite:@a; @b]`, and `[-@a]` is `[cite/na:@a]`. */
function parseBareCitation(scan: Scanner, start: number): Found | undefined {
  const [written, minus] = scan.match(BARE, start) ?? []
  if (written === undefined) return undefined
  const node = citation(scan, start + 1, start + written.length - 1, minus ? 'na' : '')
  for (const reference of node.children) reference.prefix = ''
  return [node, start + written.length]
}

function citation(scan: Scanner, start: number, end: number, style: string): Citation {
  const node: Citation = { type: 'citation', style, prefix: '', suffix: '', children: [] }
  let from = start
  for (const part of scan.text.slice(start, end).split(';')) {
    const reference = referenceIn(part)
    if (reference) node.children.push({ ...reference, position: scan.position(from, from + part.length) })
    else node[node.children.length === 0 ? 'prefix' : 'suffix'] += part
    from += part.length + 1
  }
  return node
}

function referenceIn(part: string): CitationReference | undefined {
  KEY.lastIndex = 0
  const key = KEY.exec(part)
  if (!key) return undefined
  const [prefix, suffix] = [part.slice(0, key.index), part.slice(key.index + key[0].length)]
  return { type: 'citation-reference', key: key[0].slice(1), prefix, suffix }
}
