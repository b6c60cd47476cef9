import { pathToFileURL } from 'node:url'
import type { ElementContent } from 'xast'
import { failure, isMessage } from '../core/messages/message.ts'
import { perSettings } from '../core/options.ts'
import { decodeUrl } from '../core/tree/url.ts'
import { foldSpace } from '../core/tree/walk.ts'
import { parseDocument } from './document.ts'
import { type ExternalId, pathOfFileUrl } from './ids.ts'
import type { XmlContext } from './options.ts'
import { Session } from './session.ts'

interface Kind {
  /** Which id it matches, and how much of it. */
  id: keyof ExternalId
  match: 'whole' | 'start' | 'end'
  /** The attribute that says where to go, and with that whether to a file, a folder or another catalog. */
  target: 'uri' | 'rewritePrefix' | 'catalog'
  /** By element, the attribute that it matches with. */
  keys: Record<string, string>
}

const [SYSTEM_START, URI_START] = ['systemIdStartString', 'uriStartString']

/** In the order in which they are tried. */
const KINDS: Kind[] = [
  { id: 'systemId', match: 'whole', target: 'uri', keys: { system: 'systemId', uri: 'name' } },
  {
    id: 'systemId',
    match: 'start',
    target: 'rewritePrefix',
    keys: { rewriteSystem: SYSTEM_START, rewriteURI: URI_START },
  },
  { id: 'systemId', match: 'end', target: 'uri', keys: { systemSuffix: 'systemIdSuffix', uriSuffix: 'uriSuffix' } },
  { id: 'systemId', match: 'start', target: 'catalog', keys: { delegateSystem: SYSTEM_START, delegateURI: URI_START } },
  { id: 'publicId', match: 'whole', target: 'uri', keys: { public: 'publicId' } },
  { id: 'publicId', match: 'start', target: 'catalog', keys: { delegatePublic: 'publicIdStartString' } },
]

interface Entry {
  kind: Kind
  key: string
  url: string
}

interface Catalog {
  /** The best match first. */
  entries: Entry[]
  next: string[]
}

/** By file, for all the documents of a site. */
const parsedCatalogs = perSettings(() => new Map<string, { bytes: Uint8Array; catalog: Catalog }>())

/** The OASIS XML catalogs of the `catalogs` option, and those that they lead to. */
export class Catalogs {
  readonly #context: XmlContext
  readonly #urls: string[]
  readonly #byUrl = new Map<string, Catalog>()

  constructor(context: XmlContext) {
    this.#context = context
    this.#urls = context.settings.catalogs.map((file) => {
      const { href } = pathToFileURL(file)
      this.#byUrl.set(href, this.#read(file))
      return href
    })
  }

  /** The URL of the file that stands for an id, if a catalog has one. */
  resolve(id: ExternalId): string | undefined {
    return this.#ask(this.#urls, id, new Set()) || undefined
  }

  /** Gives '' where a delegate was asked in vain, which ends the search. */
  #ask(urls: string[], id: Partial<ExternalId>, asked: Set<string>): string | undefined {
    for (const url of urls) {
      const question = `${url} ${Object.keys(id)}`
      if (asked.has(question)) continue
      asked.add(question)
      const { entries, next } = this.#open(url)
      const answer = this.#answer(entries, id, asked) ?? this.#ask(next, id, asked)
      if (answer !== undefined) return answer
    }
    return undefined
  }

  #answer(entries: Entry[], id: Partial<ExternalId>, asked: Set<string>): string | undefined {
    const matching = entries.filter(({ kind, key }) => matches(kind, key, id[kind.id]))
    if (!matching[0]) return undefined
    const { kind, key, url } = matching[0]
    if (kind.target === 'uri') return url
    if (kind.target === 'rewritePrefix') return url + encodeURI(normalised(kind, id.systemId ?? '').slice(key.length))
    const delegates = matching.filter((entry) => entry.kind === kind).map((entry) => entry.url)
    return this.#ask(delegates, { [kind.id]: id[kind.id] }, asked) ?? ''
  }

  /** The standard asks that a further catalog which is not there be passed over. */
  #open(url: string): Catalog {
    let catalog = this.#byUrl.get(url)
    try {
      const file = catalog ? undefined : pathOfFileUrl(url)
      if (file !== undefined) catalog = this.#read(file)
    } catch (error) {
      if (!isMessage(error) || error.ruleId !== 'missing-file') throw error
    }
    catalog ??= { entries: [], next: [] }
    this.#byUrl.set(url, catalog)
    return catalog
  }

  /** Each document reads the bytes, so that it is known to depend on them. */
  #read(file: string): Catalog {
    const context = this.#context
    const [parsed, bytes] = [parsedCatalogs(context.settings), context.files.read(file)]
    const known = parsed.get(file)
    if (known && Buffer.compare(known.bytes, bytes) === 0) return known.catalog
    // A catalog's own DTD is on the network, and declares nothing that is needed.
    const session = new Session({ ...context, memory: undefined }, { knownDtd: () => new Map() })
    const catalog: Catalog = { entries: [], next: [] }
    gather(parseDocument(bytes, file, session).children, pathToFileURL(file), catalog)
    catalog.entries.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.key.length - a.key.length)
    if (session.isSilent) parsed.set(file, { bytes, catalog })
    return catalog
  }
}

function gather(nodes: ElementContent[], outer: URL, catalog: Catalog): void {
  for (const node of nodes) {
    if (node.type !== 'element') continue
    const urlIn = (name: string, base: URL): URL => {
      const written = node.attributes[name] ?? ''
      if (URL.canParse(written, base.href)) return new URL(written, base)
      throw failure('malformed-xml', `\`${written}\` is no URL or path. Correct \`${name}\``, node.position)
    }
    const base = urlIn('xml:base', outer)
    const kind = KINDS.find(({ keys }) => Object.hasOwn(keys, node.localName))
    const key = node.attributes[kind?.keys[node.localName] ?? '']
    if (kind && key) catalog.entries.push({ kind, key: normalised(kind, key), url: urlIn(kind.target, base).href })
    else if (node.localName === 'nextCatalog') catalog.next.push(urlIn('catalog', base).href)
    else gather(node.children, base, catalog)
  }
}

function normalised({ id }: Kind, value: string): string {
  return id === 'publicId' ? foldSpace(value) : decodeUrl(value.trim())
}

function matches(kind: Kind, key: string, id: string | undefined): boolean {
  if (id === undefined) return false
  const value = normalised(kind, id)
  return kind.match === 'start' ? value.startsWith(key) : kind.match === 'end' ? value.endsWith(key) : value === key
}
