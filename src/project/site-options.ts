import type { PluggableList } from 'unified'
import type { OptionSet } from '../core/options.ts'

/** How documents are put together and published. */
export interface SiteOptions {
  /** Files that are numbered as one book. */
  books?: BookOptions[]
  /** Files and folders that links may publish, though they are hidden, encrypted or the sources of pages. */
  publish?: string[]
  /** Writes `objects.inv`, through which other sites can refer to this one. */
  inventory?: boolean
  /** Other sites, by name: where each is, and a local copy of its `objects.inv`. */
  inventories?: Record<string, { url: string; file: string }>
  /** Astro: the layout of pages in `src/pages`. */
  layout?: string
  /** Astro: hovering over a reference, or focusing it, shows its target. */
  previews?: boolean
  /** Astro: its own Markdown and MDX pages are numbered and referred to like any other. */
  markdown?: boolean
  /** Astro: by tag or `.class`, the path of the component that an element becomes. */
  components?: Record<string, string>
  /** Astro: `false` leaves out the default stylesheet. */
  stylesheet?: boolean
  /** rehype plugins that run on each document, before numbering. */
  filters?: PluggableList
  /** rehype plugins that run on each page, after resolving. */
  rehypePlugins?: PluggableList
}

export interface BookOptions {
  chapters: string[]
  appendices?: string[]
}

export interface SiteSettings extends Required<Omit<SiteOptions, 'books' | 'layout'>> {
  books: Required<BookOptions>[]
  layout: string | undefined
}

export const siteOptions: OptionSet<SiteOptions, SiteSettings> = {
  shape: ({ z, table, strings }) => ({
    books: z.array(z.strictObject({ chapters: strings, appendices: strings.optional() })),
    publish: strings,
    inventory: z.boolean(),
    inventories: table(z.strictObject({ url: z.string().min(1), file: z.string() })),
    layout: z.string(),
    previews: z.boolean(),
    markdown: z.boolean(),
    components: table(z.string()),
    stylesheet: z.boolean(),
    filters: z.array(z.unknown()),
    rehypePlugins: z.array(z.unknown()),
  }),
  settle: (options, { absolute }) => ({
    books: (options.books ?? []).map(({ chapters, appendices = [] }) => ({
      chapters: chapters.map(absolute),
      appendices: appendices.map(absolute),
    })),
    publish: (options.publish ?? []).map(absolute),
    inventory: options.inventory ?? false,
    inventories: Object.fromEntries(
      Object.entries(options.inventories ?? {}).map(([name, { url, file }]) => [
        name,
        { url: url.replace(/\/?$/, '/'), file: absolute(file) },
      ]),
    ),
    layout: options.layout,
    previews: options.previews ?? false,
    markdown: options.markdown ?? false,
    components: options.components ?? {},
    stylesheet: options.stylesheet ?? true,
    filters: options.filters ?? [],
    rehypePlugins: options.rehypePlugins ?? [],
  }),
}
