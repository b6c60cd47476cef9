import type { Element, Root } from 'hast'
import type { SharedList } from '../citations/book.ts'
import { formatAnyCitations } from '../citations/on-demand.ts'
import type { Wishes } from '../citations/request.ts'
import type { SourceContext } from '../core/context.ts'
import { Files } from '../core/input/files.ts'
import { isError, type Message, warnInto } from '../core/messages/message.ts'
import { IndexedTree } from '../core/tree/indexed-tree.ts'
import { marksOf } from '../core/tree/marks.ts'
import { containersOf, headingOf, langOf } from '../core/tree/structure.ts'
import { isLabel, plainText } from '../core/tree/titles.ts'
import type { Metadata, Reading, Revise } from '../formats/reader.ts'
import { kindsOf } from '../references/kinds.ts'
import { type BookPlace, numberTree } from '../references/number.ts'
import { isUnnumbered } from '../references/own-labels.ts'
import { TargetTable } from '../references/targets.ts'
import { isNoteOrCall, numberFootnotes } from '../transforms/footnotes.ts'
import { assignIds } from '../transforms/ids.ts'
import { splitPages } from '../transforms/split.ts'
import type { Settings } from './options.ts'
import { type Prewriter, prewriterFor } from './prewrite.ts'
import type { Source } from './sources.ts'
import { BEFORE_FILTERS, BEFORE_NUMBERING, runPlugins, runSteps } from './steps.ts'
import { ensureTitle, hasTitle } from './title.ts'

/** What a book of many files tells one of them. */
export interface ChapterPlace extends BookPlace {
  sharedList?: SharedList | undefined
}

/** One source or one piece of it, read, numbered and split. It depends on other documents only through its `place`. */
export interface Document {
  source: Source
  /** Its name in a file of several documents. Otherwise empty. */
  piece: string
  /** Those of its group. */
  settings: Settings
  place: ChapterPlace | undefined
  /** Absent where the document has an error, or is only the shell around pieces. Then it has no pages. */
  table: TargetTable | undefined
  pages: Page[]
  metadata: Metadata
  messages: Message[]
  /** What it read: a change to any path in `files.consulted` makes it stale. */
  files: Files
  /** Its reader's way to follow a small change, and how often that has changed its tree in place. */
  revise?: Revise | undefined
  revision: number
  /** Whether its author gave it a title. */
  isTitled: boolean
  /** Whether it uses up a number as a chapter of a book. */
  isNumbered: boolean
  /** What it cites, and from where. */
  wishes?: Wishes | undefined
}

export interface Page {
  document: Document
  id: string
  /** Its name in the document. The first page's is empty. */
  name: string
  url: string | undefined
  /** Read-only: rendering works on a copy. */
  container: Element
  /** With its label: "Chapter 2. Firing". */
  title: string
  /** For navigation. */
  shortTitle: string
  description: string | undefined
  lang: string
  /** The file that holds the start of its text, which may be an included one. */
  file: string
  /** Its place in its book, from 0. This and the links below cross files in a book of many. */
  order: number
  parent?: Page | undefined
  children: Page[]
  previous?: Page | undefined
  next?: Page | undefined
}

export function isPublished({ pages }: Document): boolean {
  return pages[0]?.url !== undefined
}

export function emptyDocument(from: Pick<Document, 'source' | 'piece' | 'settings' | 'place'>): Document {
  const { source, piece, settings, place } = from
  const content = {
    table: undefined,
    pages: [],
    metadata: {},
    messages: [],
    isTitled: false,
    isNumbered: true,
    revision: 0,
  }
  return { source, piece, settings, place, files: new Files(settings), ...content }
}

export function contextOf({ source, settings, files, messages }: Document): SourceContext<Settings> {
  return { path: source.path, settings, files, warn: warnInto(messages, source.path, settings.rules) }
}

/** Takes what a reader made through the steps, and gives the document its pages unless it has an error. */
export async function fillDocument(
  document: Document,
  reading: Reading,
  prewriter = prewriterFor(document),
): Promise<void> {
  const { source, settings, messages } = document
  document.isTitled = hasTitle(reading)
  if (messages.some(isError)) return
  const tree = await prepare(document, reading, prewriter)
  if (messages.some(isError)) return
  const containers = containersOf(tree)
  document.metadata = reading.metadata
  document.revise = reading.revise
  document.isNumbered = !isUnnumbered(containers[0])
  document.table = new TargetTable(tree, source.path, kindsOf(settings))
  document.pages = containers.map((container) => pageFor(container, document))
  linkToParents(document.pages)
}

async function prepare(document: Document, reading: Reading, prewriter: Prewriter | undefined): Promise<Root> {
  const { source, settings, messages, place } = document
  const { path } = source
  const context = contextOf(document)
  const { metadata } = reading
  ensureTitle(reading, path)
  if (source.lang) containersOf(reading.tree)[0].properties.lang ??= source.lang

  for (const container of containersOf(reading.tree)) prewriter?.all(container)
  const read = new IndexedTree(reading.tree)
  await runSteps(BEFORE_FILTERS, read, context)
  const filtered = await runPlugins(settings.filters, read, { path, metadata, messages, rules: settings.rules })
  document.wishes = await formatAnyCitations(filtered, context, place?.sharedList)
  await runSteps(BEFORE_NUMBERING, filtered, context)
  const tree = filtered.root
  numberTree(tree, context, place)
  assignIds(filtered, context)
  const hasFootnotes = filtered.elements.some(isNoteOrCall)
  if (source.split) splitPages(tree, context)
  if (hasFootnotes) numberFootnotes(tree, context)
  return tree
}

/** The id and the URL that a source gives to one page of a document. */
export function addressOf({ piece, metadata }: Document, name: string, source: Source): Pick<Page, 'id' | 'url'> {
  const own = piece || source.id
  const id = [source.rename?.(own, metadata) ?? own, name].filter(Boolean).join('/')
  return { id, url: source.url?.(id, metadata) }
}

function pageFor(container: Element, document: Document): Page {
  const { source, metadata, settings } = document
  const { page, shortTitle, summary } = marksOf(container)
  const name = page?.name ?? ''
  const heading = headingOf(container)?.children ?? []
  const label = plainText(heading.filter(isLabel).slice(0, 1))
  const title = (page || label ? plainText(heading) : metadata.title) || name
  return {
    document,
    name,
    ...addressOf(document, name, source),
    container,
    title,
    shortTitle: shortTitle ? `${label} ${plainText(shortTitle)}`.trim() : title,
    description: summary ? plainText(summary) : page ? undefined : metadata.description,
    lang: langOf(container, settings.lang),
    file: container.position?.file ?? source.path,
    order: 0,
    children: [],
  }
}

function linkToParents(pages: Page[]): void {
  const byName = new Map(pages.map((page) => [page.name, page]))
  for (const page of pages) {
    const parent = marksOf(page.container).page?.parent
    page.parent = parent === undefined ? undefined : byName.get(parent)
    page.parent?.children.push(page)
  }
}
