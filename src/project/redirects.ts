import { element, text } from '../core/tree/build.ts'
import { marksOf } from '../core/tree/marks.ts'
import { decodeUrl, pathToUrl } from '../core/tree/url.ts'
import { writeHtml } from '../formats/html/write.ts'
import type { Target, TargetTable } from '../references/targets.ts'
import type { Document } from './document.ts'

/** An address that a page had before. */
export interface Redirect {
  /** A URL from the top of the site. */
  from: string
  target: Target
  /** By id: what the old page had, and the target's page has not. */
  moved: Map<string, Target>
}

/** The old addresses of a document: the files that another tool cut it into, and its aliases. */
export function redirectsOf({ table, metadata, source }: Document, url: string): Redirect[] {
  if (!table) return []
  const folder = url.replace(/\.html$|\/$/, '').replace(/.$/, '$&/')
  const moved = movedTargets(table)
  const pages = table.outline.flatMap((target) =>
    (marksOf(target.node).oldPages ?? []).map((name) => ({
      from: folder + pathToUrl(name),
      target,
      moved: moved.get(target) ?? new Map(),
    })),
  )
  // In other formats the word means other names for a note.
  const written = source.format === 'org' ? (metadata.aliases ?? []) : []
  const aliases = Array.isArray(written) ? written.map(String) : String(written).split(/\s+/)
  const aliased = aliases
    .filter((alias) => alias.startsWith('/'))
    .map((alias) => ({ from: pathToUrl(decodeUrl(alias.slice(1))), target: table.root, moved: new Map() }))
  return [...pages, ...aliased].filter(({ from }) => !decodeUrl(from).split(/[/\\]/).includes('..'))
}

function movedTargets(table: TargetTable): Map<Target, Map<string, Target>> {
  const byOldPage = new Map<Target, Map<string, Target>>()
  for (const [id, [target]] of table.publicKeys) {
    let old = target
    while (old && !marksOf(old.node).oldPages) old = old.section
    if (target && old && old.page !== target.page) byOldPage.set(old, (byOldPage.get(old) ?? new Map()).set(id, target))
  }
  return byOldPage
}

/** A page that sends its reader on. A browser drops the fragment for `refresh`, so a script goes first and keeps it. */
export function redirectPage({ target, moved }: Redirect, href: (target: Target) => string): string {
  const to = href(target)
  const json = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c')
  const places = [...moved].map(([id, other]) => [id, href(other)])
  const script = `const { hash } = location
if (hash) location.replace(new Map(${json(places)}).get(decodeURIComponent(hash.slice(1))) ?? ${json(to.replace(/#.*/, ''))} + hash)`
  const head = element('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    element('title', {}, [text(to)]),
    element('script', {}, [text(script)]),
    element('meta', { httpEquiv: ['refresh'], content: `0; url=${to}` }),
    element('link', { rel: ['canonical'], href: to.replace(/#.*/, '') }),
  ])
  const body = element('body', {}, [element('a', { href: to }, [text(to)])])
  return `${writeHtml({ type: 'root', children: [{ type: 'doctype' }, element('html', {}, [head, body])] })}\n`
}
