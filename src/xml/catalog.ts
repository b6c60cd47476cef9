import { pathToFileURL } from 'node:url'
import type { ElementContent } from 'xast'
import { failure, isMessage } from '../core/messages/message.ts'
import { foldSpace } from '../core/tree/walk.ts'
import { parseDocument } from './document.ts'
import type { XmlContext } from './options.ts'
import { type ExternalId, pathOfFileUrl, Session } from './session.ts'

/** In the order in which they are tried. */
const MATCHES = ['whole', 'prefix', 'suffix', 'public'] as const
type Match = (typeof MATCHES)[number]

/** By element: how it matches, the attribute that it matches with, and the one that says where the file is. */
const ENTRIES = new Map<string, [match: Match, key: string, target: string]>([
  ['system', ['whole', 'systemId', 'uri']],
  ['uri', ['whole', 'name', 'uri']],
  ['rewriteSystem', ['prefix', 'systemIdStartString', 'rewritePrefix']],
  ['rewriteURI', ['prefix', 'uriStartString', 'rewritePrefix']],
  ['systemSuffix', ['suffix', 'systemIdSuffix', 'uri']],
  ['uriSuffix', ['suffix', 'uriSuffix', 'uri']],
  ['public', ['public', 'publicId', 'uri']],
])

interface Entry {
  match: Match
  key: string
  url: string
}

/** The OASIS XML catalogs of the `catalogs` option, and those that they lead to. */
export class Catalogs {
  readonly #context: XmlContext
  /** By file, in the order in which they are asked. */
  readonly #entries = new Map<string, Entry[]>()

  constructor(context: XmlContext) {
    this.#context = context
    for (const file of context.settings.catalogs) this.#read(file)
  }

  /** The URL of the file that stands for an id, if a catalog has one. */
  resolve(id: ExternalId): string | undefined {
    for (const entries of this.#entries.values()) {
      const entry = entries.find((candidate) => matches(candidate, id))
      if (entry) return entry.match === 'prefix' ? entry.url + id.systemId.slice(entry.key.length) : entry.url
    }
    return undefined
  }

  #read(file: string): void {
    if (this.#entries.has(file)) return
    // A catalog's own DTD is on the network, and declares nothing that is needed.
    const session = new Session({ ...this.#context, memory: undefined }, { knownDtd: () => new Map() })
    const { children } = parseDocument(this.#context.files.read(file), file, session)
    const found: Found = { entries: [], next: [] }
    gather(children, pathToFileURL(file), found)
    const rank = ({ match }: Entry): number => MATCHES.indexOf(match)
    found.entries.sort((a, b) => rank(a) - rank(b) || b.key.length - a.key.length)
    this.#entries.set(file, found.entries)
    for (const url of found.next) this.#readNext(url)
  }

  /** The standard asks that a further catalog which is not there be passed over. */
  #readNext(url: URL): void {
    const file = pathOfFileUrl(url.href)
    if (file === undefined) return
    try {
      this.#read(file)
    } catch (error) {
      if (!isMessage(error) || error.ruleId !== 'missing-file') throw error
    }
  }
}

interface Found {
  entries: Entry[]
  next: URL[]
}

function gather(nodes: ElementContent[], outer: URL, found: Found): void {
  for (const node of nodes) {
    if (node.type !== 'element') continue
    const urlIn = (name: string, base: URL): URL => {
      const written = node.attributes[name] ?? ''
      if (URL.canParse(written, base.href)) return new URL(written, base)
      throw failure('malformed-xml', `\`${written}\` is no URL or path. Correct \`${name}\``, node.position)
    }
    const base = urlIn('xml:base', outer)
    const [match, keyName = '', targetName = ''] = ENTRIES.get(node.localName) ?? []
    const key = node.attributes[keyName]
    if (match && key) found.entries.push({ match, key: foldSpace(key), url: urlIn(targetName, base).href })
    else if (node.attributes.catalog) found.next.push(urlIn('catalog', base))
    else gather(node.children, base, found)
  }
}

function matches({ match, key }: Entry, { publicId, systemId }: ExternalId): boolean {
  if (match === 'public') return key === foldSpace(publicId ?? '')
  if (match === 'prefix') return systemId.startsWith(key)
  return match === 'suffix' ? systemId.endsWith(key) : systemId === key
}
