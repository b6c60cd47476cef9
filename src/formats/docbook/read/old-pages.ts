import path from 'node:path'
import { formatCount } from '../../../references/numerals.ts'
import type { DocbookElement } from './handler.ts'
import { instruction } from './instructions.ts'
import { elementsOf, is, names, sourceId } from './source.ts'

/** How the names of docbook-xsl's files begin. The number that follows counts such elements through a book. */
const PREFIXES = new Map(
  Object.entries({
    ...{ set: 'se', book: 'bk', part: 'pt', reference: 'rn', refentry: 're', article: 'ar', topic: 'to' },
    ...{ preface: 'pr', chapter: 'ch', appendix: 'ap', colophon: 'co' },
    ...{ bibliography: 'bi', glossary: 'go', index: 'ix', setindex: 'si' },
  }),
)
const COUNTED_THROUGH_SETS = names('set book setindex')
const BACK_MATTER = names('bibliography glossary index')
const HOLDERS_OF_BACK_MATTER = names('article book part')
const TOP_SECTIONS = names('sect1 section')
const SECTIONS = names('section sect1 sect2 sect3 sect4 sect5')

interface Place {
  node: DocbookElement
  parent: Place | undefined
  /** Among the siblings of its name, from 1. */
  rank: number
  folder: string
  /** The generated name of the file that holds it, which the names of the files below begin with. */
  stem: string
  isFile: boolean
}

/**
 * The files in which docbook-xsl's chunk.xsl puts elements: by its default settings, and with `use.id.as.filename`.
 * Where the two give one name to different elements, the default has it.
 */
export function oldPagesOf(root: DocbookElement): Map<DocbookElement, string[]> {
  const files = filesOf(root)
  const pages = new Map<DocbookElement, string[]>()
  const taken = new Set<string>()
  for (const usesId of [false, true]) {
    for (const { node, folder, stem } of files) {
      const generated = `${node === root ? 'index' : (usesId && sourceId(node)) || stem}.html`
      const name = path.posix.join(folder, instruction(node, 'dbhtml', 'filename') || generated)
      if (!taken.has(name)) pages.set(node, [...(pages.get(node) ?? []), name])
      taken.add(name)
    }
  }
  return pages
}

function filesOf(root: DocbookElement): Place[] {
  const files: Place[] = []
  const counts = new Map<string, number>()
  const visit = (node: DocbookElement, parent: Place | undefined, rank: number): void => {
    if (is(node, 'book')) for (const name of counts.keys()) if (!COUNTED_THROUGH_SETS.has(name)) counts.delete(name)
    const folder = path.posix.join(parent?.folder ?? '', instruction(node, 'dbhtml', 'dir') ?? '')
    const place: Place = { node, parent, rank, folder, stem: parent?.stem ?? '', isFile: false }
    const count = increase(counts, node.localName)
    if (getsFile(place)) files.push(Object.assign(place, { isFile: true, stem: stemOf(place, count, root) }))
    const ranks = new Map<string, number>()
    for (const inner of elementsOf(node)) visit(inner, place, increase(ranks, inner.localName))
  }
  visit(root, undefined, 1)
  return files
}

function increase(counts: Map<string, number>, name: string): number {
  const count = (counts.get(name) ?? 0) + 1
  counts.set(name, count)
  return count
}

/** The first section stays with its parent, and so do all sections of the second level. */
function getsFile({ node, parent, rank }: Place): boolean {
  if (!parent) return true
  const isSection = is(node, TOP_SECTIONS)
  if (!isSection && !PREFIXES.has(node.localName)) return false
  if (isSection && (rank === 1 || (is(node, 'section') && (!parent.isFile || is(parent.node, 'section'))))) return false
  if (is(node, BACK_MATTER) && !is(parent.node, HOLDERS_OF_BACK_MATTER)) return false
  return instruction(parent.node, 'dbhtml', 'stop-chunking') === undefined
}

function stemOf({ node, parent, rank }: Place, count: number, root: DocbookElement): string {
  const outer = parent?.stem ?? ''
  if (is(node, SECTIONS)) return `${outer}s${twoDigits(rank)}`
  if (is(node, 'set') && !parent) return 'index'
  const isNested =
    (is(root, 'set') && !is(node, COUNTED_THROUGH_SETS)) || (is(node, 'refentry') && is(parent?.node, 'reference'))
  const number = is(node, 'appendix') ? formatCount(count, 'alpha') : twoDigits(count)
  return `${isNested ? outer : ''}${PREFIXES.get(node.localName) ?? ''}${number}`
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0')
}
