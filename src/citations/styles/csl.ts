import type { Element } from 'hast'
import type { Limits } from '../../core/limits.ts'
import { sentenceCase } from '../rich-text.ts'
import { doiOf, field, type Item, type Name, OTHERS, type Work } from '../work.ts'
import { spaceBefore } from './affixes.ts'
import type { Citeproc, CiteprocCitation, CiteprocCite, Engine } from './citeproc.ts'
import { CslOutput, ET_AL, placeholder, wrapVariable } from './csl-output.ts'
import type { Cite, Cluster, Formatted, LinkTo, Style } from './style.ts'

export interface CslSource {
  xml: string
  lang: string
  locale: (lang: string) => string
}

export function familyOf(xml: string): Style['family'] {
  if (/<style\s[^>]*class=["']note/.test(xml)) return 'note'
  return /citation-format=["'](?:numeric|label)/.test(xml) ? 'numeric' : 'author-year'
}

/** A style of the Citation Style Language. It is slow to start, so one serves all documents of a language. */
export class CslStyle implements Style {
  readonly family: Style['family']
  readonly hasList: boolean
  readonly #engine: Engine
  readonly #limits: Limits
  #items = new Map<string, object>()
  /** citeproc remembers items by their ids, so none is used twice. */
  #lastId = 0

  constructor({ Engine }: Citeproc, { xml, lang, locale }: CslSource, limits: Limits) {
    const system = {
      retrieveLocale: locale,
      retrieveItem: (id: string) => this.#items.get(id),
      variableWrapper: wrapVariable,
    }
    this.#engine = new Engine(system, xml, lang)
    this.#limits = limits
    this.family = familyOf(xml)
    this.hasList = /<bibliography[\s>]/.test(xml)
  }

  format(clusters: Cluster[], works: Work[], link: LinkTo): Formatted {
    const engine = this.#engine
    engine.restoreProcessorState([])
    const ids = new Map(works.map((work) => [work, `w${this.#lastId++}`]))
    const byId = new Map([...ids].map(([work, id]) => [id, work]))
    this.#items = new Map([...ids].map(([work, id]) => [id, { ...itemFor(work), id }]))

    const affixes: Element[] = []
    const citeFor = ({ work, prefix, suffix, locator, noAuthor }: Cite): CiteprocCite => ({
      id: ids.get(work) ?? '',
      'suppress-author': noAuthor && this.family === 'author-year',
      ...(prefix && { prefix: `${placeholder(affixes.push(prefix) - 1)} ` }),
      ...(suffix && { suffix: spaceBefore(suffix) + placeholder(affixes.push(suffix) - 1) }),
      ...(locator && { locator: locator.value, label: locator.label }),
    })
    const citations: CiteprocCitation[] = clusters.map(({ cites, note }, index) => ({
      citationID: `c${index}`,
      citationItems: cites.map(citeFor),
      // The author's words around the works hold only in the author's order.
      properties: { noteIndex: note, unsorted: cites.some(({ prefix, suffix }) => prefix ?? suffix) },
    }))
    const cited = new Set(clusters.flatMap(({ cites }) => cites.map(({ work }) => work)))
    const uncited = [...ids].flatMap(([work, id]) => (cited.has(work) ? [] : id))
    // citeproc numbers works as it meets them, and in a book it does not meet those of the earlier files.
    if (this.family === 'numeric' && [...cited].some((work, index) => work !== works[index])) {
      const citationItems = [...byId.keys()].map((id) => ({ id }))
      citations.unshift({ citationID: 'all', citationItems, properties: { noteIndex: 0, unsorted: true } })
    }
    const html = new Map(engine.rebuildProcessorState(citations, 'html', uncited).map(([id, , value]) => [id, value]))

    const output = new CslOutput({ byId, affixes, link, limits: this.#limits })
    const [{ entry_ids: order }, written] = engine.makeBibliography() || [{ entry_ids: [] }, []]
    const listed = order.flatMap(([id = '']) => byId.get(id) ?? [])
    const entries = new Map(listed.map((work, index) => [work, output.entry(written[index] ?? '', work)]))
    const numbered = this.family === 'numeric' ? listed : []
    return {
      entries,
      clusters: new Map(
        clusters.map((one, index) => [one, output.cluster(html.get(`c${index}`) ?? '', one, numbered)]),
      ),
      names: (work) => output.words(engine.makeCitationCluster([{ id: ids.get(work) ?? '', 'author-only': true }])),
    }
  }
}

/** A copy, as citeproc changes what it is given. */
function itemFor({ item, isTitleCased }: Work): Item {
  const copy = structuredClone(item)
  const titles = [
    'title',
    'title-short',
    ...(item.type.startsWith('article') ? [] : ['container-title', 'collection-title']),
  ]
  if (isTitleCased) for (const name of titles) if (name in item) copy[name] = sentenceCase(field(item, name))
  if (item.DOI) copy.DOI = doiOf(item)
  const names: Name[] = [...(copy.author ?? []), ...(copy.editor ?? [])]
  for (const name of names) if (name.literal === OTHERS) name.literal = ET_AL
  return copy
}
