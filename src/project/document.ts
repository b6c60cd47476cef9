import type { Element, Root } from 'hast'
import { Files } from '../core/input/files.ts'
import { asFailure, type Message, warnInto } from '../core/messages/message.ts'
import { marksOf } from '../core/tree/marks.ts'
import { containersOf, headingOf, langOf } from '../core/tree/structure.ts'
import { isLabel, plainText } from '../core/tree/titles.ts'
import type { Metadata, Reading } from '../formats/reader.ts'
import { kindsOf } from '../references/kinds.ts'
import { type BookPlace, numberTree } from '../references/number.ts'
import { isUnnumbered } from '../references/own-labels.ts'
import { TargetTable } from '../references/targets.ts'
import { numberFootnotes } from '../transforms/footnotes.ts'
import { assignIds } from '../transforms/ids.ts'
import { splitPages } from '../transforms/split.ts'
import { FORMATS } from './formats.ts'
import type { Settings } from './options.ts'
import type { Source } from './sources.ts'
import { BEFORE_FILTERS, BEFORE_NUMBERING, runPlugins, runSteps } from './steps.ts'
import { ensureTitle } from './title.ts'

/** One source, read, numbered and split. Nothing in it depends on another document. */
export interface Document {
  source: Source
  place: BookPlace | undefined
  /** Absent where the document has an error, and then it has no pages. */
  table: TargetTable | undefined
  pages: Page[]
  metadata: Metadata
  messages: Message[]
  /** A change to any of these paths makes it stale. */
  consulted: Set<string>
  included: Set<string>
  /** Whether it uses up a number as a chapter of a book. */
  isNumbered: boolean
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

export interface LoadOptions {
  settings: Settings
  place: BookPlace | undefined
  memory: Map<string, unknown> | undefined
}

/** Never throws: a fault is among the document's messages. */
export async function loadDocument(source: Source, options: LoadOptions): Promise<Document> {
  const files = new Files(options.settings)
  const { consulted, included } = files
  const document: Document = {
    source,
    place: options.place,
    table: undefined,
    pages: [],
    metadata: {},
    messages: [],
    consulted,
    included,
    isNumbered: true,
  }
  try {
    const { tree, metadata } = await prepare(document, files, options)
    const containers = containersOf(tree)
    document.metadata = metadata
    document.isNumbered = !isUnnumbered(containers[0])
    document.table = new TargetTable(tree, source.path, kindsOf(options.settings))
    document.pages = containers.map((container) => pageFor(container, document, options.settings))
    linkToParents(document.pages)
  } catch (thrown) {
    document.messages.push(asFailure(thrown, source.path))
  }
  return document
}

async function prepare({ source, messages }: Document, files: Files, options: LoadOptions): Promise<Reading> {
  const { settings, place, memory } = options
  const { path } = source
  const context = { settings, warn: warnInto(messages, path) }
  const { load, bulk } = FORMATS[source.format]
  const read = await load()
  const reading = read(source.content ?? files.read(path, bulk), { ...context, path, files, memory })
  const { metadata } = reading
  ensureTitle(reading, path)
  if (source.lang) containersOf(reading.tree)[0].properties.lang ??= source.lang

  await runSteps(BEFORE_FILTERS, reading.tree, context)
  const tree: Root = await runPlugins(settings.filters, reading.tree, { path, metadata, messages })
  await runSteps(BEFORE_NUMBERING, tree, context)
  numberTree(tree, context, place)
  assignIds(tree, context)
  if (source.split) splitPages(tree, context)
  numberFootnotes(tree, context)
  return { tree, metadata }
}

function pageFor(container: Element, document: Document, settings: Settings): Page {
  const { source, metadata } = document
  const { page, shortTitle, summary } = marksOf(container)
  const name = page?.name ?? ''
  const id = [source.id, name].filter(Boolean).join('/')
  const heading = headingOf(container)?.children ?? []
  const label = plainText(heading.filter(isLabel).slice(0, 1))
  const title = (page || label ? plainText(heading) : metadata.title) || name
  return {
    document,
    id,
    name,
    url: source.url?.(id),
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
