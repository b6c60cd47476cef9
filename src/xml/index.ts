import type { Root } from 'xast'
import { Catalogs } from './catalog.ts'
import { parseDocument } from './document.ts'
import type { XmlContext } from './options.ts'
import { type ParseOptions, Session } from './session.ts'
import { expandIncludes } from './xinclude.ts'

declare module 'xast' {
  interface Element {
    /** The name without its prefix. */
    localName: string
    namespace: string | undefined
    /** The path that relative URLs start from, on an element that is XIncluded or has `xml:base`. */
    base?: string
  }

  interface RootData {
    /** The system ids of the entities that are declared with `NDATA`, by name. */
    unparsedEntities?: Record<string, string>
  }
}

/**
 * Parses a document with its entities and XIncludes. Comments are dropped, adjacent text is one node, and attributes
 * of the XLink namespace have the prefix `xlink`. Treat the tree as read-only: parts of it may be cached.
 */
export function parseXml(source: Uint8Array | string, context: XmlContext, options: ParseOptions = {}): Root {
  const catalogs = new Catalogs(context)
  const session = new Session(context, { redirect: (id) => catalogs.resolve(id), ...options })
  const document = parseDocument(source, context.path, session)
  const children = expandIncludes(document, session)
  return { type: 'root', children, data: { unparsedEntities: Object.fromEntries(session.unparsedEntities) } }
}
