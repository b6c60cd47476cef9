import type { Element, ElementContent, Root } from 'hast'
import { attributes, idOf } from '../core/tree/attributes.ts'
import { isHeading } from '../core/tree/blocks.ts'
import { element } from '../core/tree/build.ts'
import { type GeneratedList, mark, marksOf } from '../core/tree/marks.ts'
import { containersOf, headingOf, idCarrierOf, isContainer, langOf } from '../core/tree/structure.ts'
import { isElement, walk } from '../core/tree/walk.ts'
import { type Kind, type Kinds, kindsOf } from '../references/kinds.ts'
import type { StepContext } from './step.ts'

/** The kinds whose divisions each get a page. */
const VOLUMES = new Set(['set', 'book', 'part', 'reference'])
const LISTED_IN_BOOKS = ['figure', 'table', 'example', 'listing']

interface Splitting {
  kinds: Kinds
  bySection: boolean
  pages: Element[]
  /** In lower case, as file systems may compare them. */
  names: Set<string>
}

/** Cuts a set, book, part or reference into pages. Each is a `div.recto` below the root, in reading order. */
export function splitPages(tree: Root, { settings }: StepContext): void {
  const kinds = kindsOf(settings)
  const [first, ...others] = containersOf(tree)
  if (!settings.split || others.length > 0 || !isContainer(first) || !isVolume(kinds.of(first))) return
  const splitting: Splitting = { kinds, bySection: settings.split === 'section', pages: [first], names: new Set() }
  splitPage(first, '', splitting)
  tree.children = splitting.pages
}

function isVolume(kind: Kind | undefined): boolean {
  return kind !== undefined && VOLUMES.has(kind.key)
}

function splitPage(page: Element, name: string, splitting: Splitting): void {
  const kind = splitting.kinds.of(page)
  const firstCut = page.children.findIndex((child) => getsPage(child, kind, splitting))
  if (firstCut < 0 || marksOf(page).keepWhole) return

  const kept: ElementContent[] = []
  const sections: Element[] = []
  for (const child of page.children) {
    if (isElement(child) && getsPage(child, kind, splitting)) sections.push(child)
    else kept.push(child)
  }
  page.children = kept.toSpliced(firstCut, 0, ...missingLists(kept, kind, splitting.kinds))

  for (const section of sections) {
    const childName = nameFor(section, splitting.names)
    const shift = Number(headingOf(section)?.tagName[1] ?? 1) - 1
    turnIntoPage(section, page)
    splitting.pages.push(mark(section, { page: { name: childName, parent: name } }))
    splitPage(section, childName, splitting)
    raiseHeadings(section, 1, shift)
  }
}

function getsPage(node: ElementContent, parent: Kind | undefined, { kinds, bySection }: Splitting): boolean {
  if (!isElement(node, 'section')) return false
  const kind = kinds.of(node)
  if (isVolume(parent)) return kind?.family === 'division'
  if (kind?.key === 'refentry') return true
  return bySection && parent?.family === 'division' && parent.key !== 'refentry' && kind?.family === 'section'
}

/** The lists that lead to the pages below, where the author has not placed them. */
function missingLists(content: ElementContent[], kind: Kind | undefined, kinds: Kinds): Element[] {
  const placed = new Set(content.map((node) => (isElement(node) ? marksOf(node).list?.of : undefined)))
  const contents: GeneratedList = { of: 'contents', scope: 'section', depth: 2, titled: true }
  const others = kind?.key === 'book' ? [...LISTED_IN_BOOKS, ...kinds.usersOwn] : []
  const lists = [contents, ...others.map((of): GeneratedList => ({ of, scope: 'section', titled: true }))]
  return lists.filter((list) => !placed.has(list.of)).map((list) => mark(element('nav'), { list }))
}

function nameFor(section: Element, taken: Set<string>): string {
  const chosen = safePath(marksOf(section).pageName ?? '')
  const base = chosen || safePath(idOf(idCarrierOf(section))?.replaceAll('/', '-') ?? '') || 'page'
  let name = base
  // Two pages that the author gave one name are reported, not renamed.
  for (let suffix = 1; !chosen && taken.has(name.toLowerCase()); suffix += 1) name = `${base}-${suffix}`
  taken.add(name.toLowerCase())
  return name
}

/** A relative path that stays below its folder, and that file systems and routers take as it is. */
function safePath(name: string): string {
  const segments = name.normalize('NFC').split(/[/\\]/)
  const kept = segments.filter((segment) => !/^\.*$/.test(segment))
  return kept.map((segment) => segment.replace(/[\p{Cc}\s:*?"<>|#%]/gu, '-')).join('/')
}

function turnIntoPage(section: Element, parent: Element): void {
  const heading = headingOf(section)
  const lang = langOf(section, langOf(parent, ''))
  if (heading) heading.tagName = 'h1'
  section.tagName = 'div'
  attributes(section).set({ class: `recto ${attributes(section).get('class') ?? ''}`, lang: lang || undefined })
  if (parent.properties.dir) section.properties.dir ??= parent.properties.dir
  if (heading && idOf(section) === undefined) {
    section.properties.id = heading.properties.id
    delete heading.properties.id
    if (marksOf(heading).generatedId) mark(section, { generatedId: true })
  }
  const { texPreamble } = marksOf(parent)
  if (texPreamble) mark(section, { texPreamble })
}

/** Section headings are set by their depth, as those below `h6` lost it. Other headings move by `shift`. */
function raiseHeadings(section: Element, level: number, shift: number): void {
  const own = headingOf(section)
  walk(section, (node) => {
    if (node.tagName === 'section') {
      raiseHeadings(node, level + 1, shift)
      return false
    }
    if (isHeading(node))
      node.tagName = `h${node === own ? Math.min(level, 6) : Math.max(Number(node.tagName[1]) - shift, 2)}`
    return true
  })
}
