import { key } from 'virtual:recto/site'
import type { Element } from 'hast'
import { formatMessage } from '../../src/core/messages/format.ts'
import { type Message, underRules, warning } from '../../src/core/messages/message.ts'
import { container, documentTree } from '../../src/core/tree/build.ts'
import { IndexedTree } from '../../src/core/tree/indexed-tree.ts'
import { mark, type Word } from '../../src/core/tree/marks.ts'
import { writeHtml } from '../../src/formats/html/write.ts'
import { resolvePage } from '../../src/references/resolve.ts'
import { wordingFor } from '../../src/references/wording.ts'
import { renderMath } from '../../src/transforms/math/render.ts'
import { findHost } from '../undocumented/registry.ts'
import type { Catalogue, PageRecord } from './catalogue.ts'
import { catalogueFrom } from './snapshot.ts'

/** The site, as a component on one page sees it. */
export interface SiteView {
  catalogue: Catalogue
  /** Absent on a page that shows no document. */
  page: PageRecord | undefined
  words: Record<Word, string>
  /** Resolves a reference or a generated list. */
  toHtml: (node: Element) => Promise<string>
}

export async function viewSite(url: string, pageLang: string | undefined): Promise<SiteView> {
  const host = findHost(key)
  await host?.settled()
  const catalogue = host?.catalogue ?? (await builtCatalogue())
  const { settings } = catalogue
  const page = catalogue.pageAt(url)
  const lang = pageLang ?? page?.lang ?? settings.lang

  const report = (message: Message): void => {
    if (host) host.reporter.report([message])
    else console.warn(formatMessage({ message, count: 1 }, settings.cwd))
  }
  const context = {
    settings,
    warn: (ruleId: string, reason: string) =>
      underRules(warning(ruleId, `On the page ${url}: ${reason}`), settings.rules).forEach(report),
  }
  async function toHtml(node: Element): Promise<string> {
    const resolver = catalogue.resolverFor(page)
    const holder = mark(container([node], lang), { page: { name: page?.name ?? '', parent: '' } })
    resolvePage(holder, { ...context, ask: (question) => question(resolver) })
    await renderMath(new IndexedTree(documentTree(holder)), context)
    return writeHtml(holder.children)
  }
  return { catalogue, page, words: wordingFor(lang, settings).words, toHtml }
}

let built: Promise<Catalogue> | undefined

function builtCatalogue(): Promise<Catalogue> {
  built ??= import('virtual:recto/snapshot').then(({ default: snapshot }) => {
    if (!snapshot)
      throw new Error("Recto's components need its integration. Add `recto()` to `integrations` in astro.config")
    return catalogueFrom(snapshot)
  })
  return built
}
