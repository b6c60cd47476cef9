import path from 'node:path'
import type { Root } from 'hast'
import { budget } from '../core/limits.ts'
import type { Warn } from '../core/messages/message.ts'
import { idOf } from '../core/tree/attributes.ts'
import { element, reference } from '../core/tree/build.ts'
import { marksOf } from '../core/tree/marks.ts'
import { containersOf, langOf } from '../core/tree/structure.ts'
import { fragment } from '../core/tree/url.ts'
import { walk } from '../core/tree/walk.ts'
import { wordingFor } from '../references/wording.ts'
import type { SharedList } from './book.ts'
import { entryName } from './build.ts'
import { type Finder, sortKeys } from './cites.ts'
import { Citing } from './citing.ts'
import { dissolve } from './dissolve.ts'
import { Library } from './library.ts'
import { entryElement, listedName, placeList } from './list.ts'
import type { CitationContext } from './options.ts'
import { type Request, requestOf, wishesOf } from './request.ts'
import { styleFor } from './styles/index.ts'
import type { LinkTo } from './styles/style.ts'
import { type Survey, survey } from './survey.ts'
import type { Work } from './work.ts'

/** Formats citations, and lists the works. It runs on a whole document before numbering. Doing it again changes nothing. */
export function formatCitations(
  tree: Root,
  context: CitationContext,
  shared?: SharedList,
  found: Survey = survey(tree),
): void {
  const request = requestOf(shared?.wishes ?? wishesOf(found, context.path), context)
  if (request.keys.length + request.uncited.length > 0) {
    const library = new Library(request.files, context)
    const isElsewhere = shared && shared.holder !== context.path
    const listFile = isElsewhere ? path.relative(path.dirname(context.path), shared.holder) : undefined
    if (!library.isEmpty) cite(tree, { ...found, request, library, listFile }, context)
  }
  dissolve([...found.citations, ...found.declarations])
}

interface Job extends Survey {
  request: Request
  library: Library
  /** The other file of the book in which the list stands. */
  listFile: string | undefined
}

function cite(tree: Root, job: Job, context: CitationContext): void {
  const { citations, declarations, request, library, listFile } = job
  const { settings, warn } = context
  const taken = namesIn(tree)
  // An entry that the author wrote into the document wins over one of a file.
  const finder: Finder = {
    find: (key) => (taken.has(entryName(key)) ? undefined : library.find(key)),
    explain: (key) => library.explain(key),
    warn,
  }
  const sorted = citations
    .map((spot) => [spot, sortKeys(spot, finder)] as const)
    .filter(([, { cites }]) => cites.length)
  const works = new Set(request.keys.flatMap((key) => finder.find(key) ?? []))
  for (const work of uncitedWorks(request, library, warn)) works.add(work)
  if (works.size === 0) return

  const [root] = containersOf(tree)
  const lang = langOf(root, settings.lang)
  const wording = wordingFor(lang, settings)
  const style = styleFor(request.style, lang, context)
  const ids = new Map([...works].map((work) => [work, freeId(work, taken)]))
  const link: LinkTo = (work, children) => {
    if (!style.hasList) return children
    if (listFile === undefined) return [element('a', { href: fragment(ids.get(work) ?? '') }, children)]
    return [reference({ to: [{ file: listFile, keys: [listedName(work.key)] }], style: 'label' }, children)]
  }

  const citing = new Citing({ family: style.family, wording, link })
  for (const [spot, keys] of sorted) citing.add(spot, keys)
  const formatted = style.format(citing.clusters, [...works], link)
  // A short citation may stand for a long entry.
  citing.write(formatted, budget('The text of the citations', 'repetition', settings.limits))
  if (listFile !== undefined) return
  const entries = [...formatted.entries].map(([work, entry]) => entryElement(work.key, ids.get(work) ?? '', entry))
  if (entries.length > 0) placeList(entries, { root, declarations, workList: request.own, wording })
}

function uncitedWorks({ uncited }: Request, library: Library, warn: Warn): Work[] {
  for (const { name, place } of uncited)
    if (name !== '*' && !library.find(name)) warn('unknown-citation', library.explain(name), place)
  const names = [...new Set(uncited.map(({ name }) => name))]
  return names.flatMap((name) => (name === '*' ? library.keys : name)).flatMap((key) => library.find(key) ?? [])
}

function namesIn(tree: Root): Set<string | undefined> {
  const names = new Set<string | undefined>()
  walk(tree, (node) => {
    names.add(idOf(node))
    for (const name of marksOf(node).names ?? []) names.add(name)
  })
  return names
}

function freeId({ key }: Work, taken: Set<string | undefined>): string {
  let id = `ref-${key.replace(/\s+/g, '-')}`
  while (taken.has(id)) id += '-'
  taken.add(id)
  return id
}
