import { isError, type Message } from '../../src/core/messages/message.ts'
import type { GuestText } from '../../src/formats/markdown/embed/read.ts'
import type { Metadata } from '../../src/formats/reader.ts'
import type { Document, Page } from '../../src/project/document.ts'
import type { AnyReader } from '../../src/project/formats.ts'
import { isGuest } from '../site/group.ts'
import type { Host } from '../site/host.ts'
import { hasIntegration } from '../site/settings.ts'
import { pluginOf } from '../starlight-plugin/state.ts'
import { type Embedding, embed } from './embedding.ts'
import { hasOwnMath } from './processors.ts'

/** Astro's own Markdown and MDX pages: what the project knows of them, and what Astro is given to render. */
export class MarkdownPages {
  readonly #host: Host
  readonly #texts = new WeakMap<Metadata, GuestText>()
  readonly #embeddings = new WeakMap<Page, Embedding>()
  /** By path: the stamp that each of Vite's modules was made with. */
  readonly #modules = new Map<string, string>()
  /** By path: the stamp of what the Markdown processor was last given. */
  readonly #rendered = new Map<string, string>()
  #index: { of: Document[]; byPath: Map<string, Document> } | undefined

  constructor(host: Host) {
    this.#host = host
  }

  async reader(): Promise<AnyReader> {
    const { readGuest } = await import('../../src/formats/markdown/embed/read.ts')
    return (bytes, context) => {
      const takesPart = context.settings.markdown && !context.path.endsWith('.mdoc')
      const { text, ...reading } = readGuest(bytes, context, takesPart)
      if (text) this.#texts.set(reading.metadata, text)
      return reading
    }
  }

  /** Changes whenever the page would come out otherwise for Recto's part. A page with none of our syntax has none. */
  async stampOf(file: string): Promise<string> {
    return (await this.#embeddingOf(file))?.stamp ?? ''
  }

  /** Called as Vite loads a page or an import. Returns its text with tokens, if it has any of our syntax. */
  async forModule(file: string, mayHaveSyntax: boolean): Promise<string | undefined> {
    this.#modules.set(file, '')
    const embedding = mayHaveSyntax ? await this.#serve(file) : undefined
    this.#modules.set(file, embedding?.stamp ?? '')
    return embedding?.text
  }

  /** What to render in place of the body of a `.md` file. A plugin or a loader may render other text in its name. */
  async forProcessor(file: string, body: string): Promise<string | undefined> {
    const isBody = (found: Embedding | undefined): boolean => found?.written === body.replace(/\r\n?/g, '\n').trim()
    let embedding = await this.#serve(file)
    // Astro may have heard of a save first.
    if (embedding && !isBody(embedding) && this.#host.isWatched && this.#host.notice(file, false))
      embedding = await this.#serve(file)
    if (!isBody(embedding)) return undefined
    this.#rendered.set(file, embedding?.stamp ?? '')
    return embedding?.body
  }

  /** The stamp of the text that the processor has just rendered for a file. */
  takeRenderedStamp(file: string): string | undefined {
    const stamp = this.#rendered.get(file)
    this.#rendered.delete(file)
    return stamp
  }

  /** The paths of the modules that would now come out otherwise. */
  async staleModules(): Promise<string[]> {
    const stale: string[] = []
    for (const [file, stamp] of [...this.#modules]) if ((await this.stampOf(file)) !== stamp) stale.push(file)
    return stale
  }

  /** Those of every published page, also of one that Astro has cached. */
  async messages(): Promise<Message[]> {
    const pages = this.#host.project.pages.filter(({ url, document }) => url && isGuest(document.source))
    const embeddings = await Promise.all(pages.map(({ document }) => this.#embeddingOf(document.source.path)))
    return embeddings.flatMap((embedding) => embedding?.messages ?? [])
  }

  async #serve(file: string): Promise<Embedding | undefined> {
    const host = this.#host
    await host.current()
    if (!this.#documentOf(file)) host.addImport(file, await this.reader())
    await host.current()
    const embedding = await this.#embeddingOf(file)
    // A build reports on its pages once every collection is there to be referred to.
    if (host.isWatched || !this.#documentOf(file)?.source.url) host.reporter.report(embedding?.messages ?? [])
    return embedding
  }

  async #embeddingOf(file: string): Promise<Embedding | undefined> {
    const { project, config } = this.#host
    const document = this.#documentOf(file)
    const [page] = document?.pages ?? []
    const text = document && this.#texts.get(document.metadata)
    if (!page || !text || document.messages.some(isError)) return undefined
    const resolver = project.resolverFor(page)
    const known = this.#embeddings.get(page)
    if (known?.holdsFor(resolver)) return known
    const isCachedByAstro = !document.source.url && !this.#modules.has(file)
    const habits = {
      hasOwnMath: hasOwnMath(config),
      framesCode: Boolean(pluginOf(config)) && hasIntegration(config, 'astro-expressive-code'),
    }
    const embedding = await embed(page, text, { resolver, isCachedByAstro, ...habits })
    this.#embeddings.set(page, embedding)
    return embedding
  }

  #documentOf(file: string): Document | undefined {
    const { documents } = this.#host.project
    if (this.#index?.of !== documents) {
      // Of a file that is both, the page wins over the import.
      const guests = documents.filter(({ source }) => isGuest(source))
      guests.sort((a, b) => Number(Boolean(a.source.url)) - Number(Boolean(b.source.url)))
      this.#index = { of: documents, byPath: new Map(guests.map((document) => [document.source.path, document])) }
    }
    return this.#index.byPath.get(file)
  }
}
