import path from 'node:path'
import type { Position } from 'unist'
import type { Element } from 'xast'
import { decodeUrl, isAbsoluteUrl } from '../../core/tree/url.ts'
import type { XmlDocument } from '../document.ts'
import type { Dtd } from '../dtd/dtd.ts'
import { pathOfFileUrl } from '../ids.ts'
import type { Session } from '../session.ts'
import { lineage } from '../xpath/axes.ts'
import type { Cursor } from '../xpath/cursor.ts'

/** What an element inherits from those around it. */
export interface Scope {
  document: XmlDocument
  /** The DTDs whose entities a file that is included here may use, the nearest first. */
  dtds: Dtd[]
  /** The path that `xml:base` gives. That of a folder ends in a separator. */
  base: string | undefined
  lang: string | undefined
  /** Whether its nodes are lent by a pointer, and so are copied and counted. */
  isLent: boolean
}

/** The scope at the top of a document. `includers` are the `dtds` of the place that includes it. */
export function scopeOf(document: XmlDocument, includers: Dtd[] = []): Scope {
  return { document, dtds: [...new Set([document.dtd, ...includers])], base: undefined, lang: undefined, isLent: false }
}

export function scopeInside(element: Element, outer: Scope, session: Session): Scope {
  const base = element.base ?? baseOf(element, outer, session)
  const lang = langOf(element) ?? outer.lang
  return base === outer.base && lang === outer.lang ? outer : { ...outer, base, lang }
}

/** The scope inside a node that a pointer has reached. */
export function scopeAt(cursor: Cursor | undefined, top: Scope, session: Session): Scope {
  return [...lineage(cursor)].reduceRight<Scope>(
    (scope, { node }) => (node.type === 'element' ? scopeInside(node, scope, session) : scope),
    { ...top, isLent: true },
  )
}

export function langOf({ attributes }: Element): string | undefined {
  return attributes['xml:lang'] ?? attributes.lang ?? undefined
}

/** The file that an `href` is relative to. */
export function referrerOf(element: Element, { base, document }: Scope): string {
  return base?.endsWith(path.sep) ? `${base}_` : (base ?? element.position?.file ?? document.path)
}

export function placeOf({ position }: Element): Position {
  const start = { line: 1, column: 1 }
  return position ?? { start, end: start }
}

/** An absolute base outside the roots tells where the text once was, and is passed over. */
function baseOf(element: Element, outer: Scope, session: Session): string | undefined {
  const written = element.attributes['xml:base']
  if (!written) return outer.base
  const name = pathOfFileUrl(written) ?? decodeUrl(written)
  if (isAbsoluteUrl(name) && !session.isInRoots(name)) return outer.base
  const base = path.resolve(path.dirname(referrerOf(element, outer)), name)
  return /(?:^|\/)\.{0,2}$/.test(name) ? path.join(base, path.sep) : base
}
