import { Suggester } from '../references/suggest.ts'
import { readBibtex } from './bibtex/index.ts'
import { readCslJson } from './csl-json.ts'
import { findFile, type NamedFile } from './named-files.ts'
import type { CitationContext } from './options.ts'
import { ParsedFiles } from './parsed-files.ts'
import type { Shelf, Work } from './work.ts'

const shelves = new ParsedFiles<Shelf>()
const suggesters = new WeakMap<Shelf, Suggester>()

/** The works that one document may cite. Of two files that have a key, the first wins. */
export class Library {
  /** By absolute path. */
  readonly #shelves = new Map<string, Shelf>()
  readonly #found = new Map<string, Work | undefined>()
  readonly #context: CitationContext

  constructor(named: NamedFile[], context: CitationContext) {
    this.#context = context
    for (const file of new Set(named.flatMap((name) => findFile(name, context) ?? []))) {
      const shelf = shelves.get(file, context, (source) => readShelf(source, file, context))
      for (const { reason, place } of shelf.faults) context.warn('bad-bibliography', reason, place)
      this.#shelves.set(file, shelf)
    }
  }

  get isEmpty(): boolean {
    return this.#shelves.size === 0
  }

  get keys(): string[] {
    return [...this.#shelves.values()].flatMap(({ entries }) => [...entries.keys()])
  }

  find(key: string): Work | undefined {
    if (this.#found.has(key)) return this.#found.get(key)
    const entry = [...this.#shelves.values()].find(({ entries }) => entries.has(key))?.entries.get(key)
    if (entry?.repeated) {
      const reason = `An earlier entry has the key \`${key}\` too, and is the one that is cited. Rename or remove one`
      this.#context.warn('bad-bibliography', reason, entry.repeated)
    }
    this.#found.set(key, entry?.work())
    return entry?.work()
  }

  /** What to say of a key that it lacks. */
  explain(key: string): string {
    const names = [...this.#shelves.keys()].map((file) => `\`${this.#context.files.display(file)}\``).join(' or ')
    const nearest = [...this.#shelves.values()].map((shelf) => suggesterFor(shelf).nearest(key)).find(Boolean)
    const fix = nearest ? `Did you mean \`${nearest}\`?` : 'Correct the key, or add the entry'
    return `No entry of ${names} has the key \`${key}\`. ${fix}`
  }
}

function readShelf(source: string, file: string, { settings }: CitationContext): Shelf {
  if (/\.json$/i.test(file)) return readCslJson(source, file)
  const shelf = readBibtex(source, file, settings.limits)
  if (shelf.entries.size + shelf.faults.length === 0 && !/\.bib$/i.test(file))
    shelf.faults.push({ reason: 'This is no bibliography. Export it as BibTeX, BibLaTeX or CSL-JSON', place: { file } })
  return shelf
}

function suggesterFor(shelf: Shelf): Suggester {
  const suggester = suggesters.get(shelf) ?? new Suggester(shelf.entries.keys())
  suggesters.set(shelf, suggester)
  return suggester
}
