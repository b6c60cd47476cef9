import { fileURLToPath } from 'node:url'
import type { Page } from '../../src/project/document.ts'
import type { Heading } from '../../src/transforms/title.ts'
import { type PageData, pageData } from '../elements/page-data.ts'
import { frontmatterOf } from '../site/frontmatter.ts'
import type { Host, PageAddress } from '../site/host.ts'
import { PAGES } from '../site/pages.ts'
import { componentModules, layoutFor, type Resolve } from './layout.ts'
import { literal, literalWithDates } from './literal.ts'

const RUNTIME = fileURLToPath(new URL('../undocumented/content.js', import.meta.url))

interface Request {
  id: string
  address: PageAddress
  host: Host
  resolve: Resolve
  /** Where the page was rendered already. */
  prepared?: Prepared | undefined
}

/** The code of the module for one page, or nothing where it is no document of Recto's. */
export async function pageModule(request: Request): Promise<string | undefined> {
  const { id, address, host } = request
  await host.settled()
  const { version } = host
  const page = host.pageAt(address)
  host.modules.set(id, { address, page })
  const messages = host.documentAt(address)?.messages ?? []
  // Another plugin may know what to do with such an import.
  if (messages.some(({ ruleId }) => ruleId === 'not-docbook') && address.group !== PAGES) return undefined
  host.reporter.failOnError(messages)
  if (!page) return undefined

  const code = await codeFor(page, request.prepared ?? (await prepare(page, host)), request)
  return host.isWatched && host.version !== version ? pageModule(request) : code
}

export interface Prepared extends PageData {
  headings: Heading[]
}

/** Renders a page, and reports what is wrong with it unless the sources have changed meanwhile. */
export async function prepare(page: Page, host: Host): Promise<Prepared> {
  const { version } = host
  const rendering = await host.project.render(page)
  const data = await pageData(page, rendering, host)
  if (!host.isWatched || host.version === version) {
    // A page that is not published may well link to a draft.
    const found = rendering.messages.filter(({ ruleId }) => page.url !== undefined || ruleId !== 'draft-link')
    host.reporter.report(found)
    host.reporter.failOnError(found)
  }
  return { ...data, headings: rendering.headings }
}

async function codeFor(page: Page, prepared: Prepared, { address, host, resolve }: Request): Promise<string> {
  const { content, assets, components, headings } = prepared
  const modules = await componentModules(page.document.settings, resolve)
  const layout = address.group === PAGES ? await layoutFor(page, host, resolve) : undefined
  const imports = [
    `assets: [${assets.map((_, index) => `asset${index}`)}]`,
    `components: {${components.map((selector, index) => `[${literal(selector)}]: Component${index}`)}}`,
    'getImage',
  ]

  return [
    `import { contentComponent, pageComponent } from ${JSON.stringify(RUNTIME)}`,
    assets.some(({ isImage }) => isImage) ? `import { getImage } from 'astro:assets'` : 'const getImage = undefined',
    ...assets.map(({ specifier }, index) => `import asset${index} from ${JSON.stringify(specifier)}`),
    ...components.map((selector, index) => `import Component${index} from ${JSON.stringify(modules.get(selector))}`),
    `export const frontmatter = ${literalWithDates(frontmatterOf(page))}`,
    `export const file = ${literal(page.file)}`,
    `export const url = ${page.url === undefined ? 'undefined' : literal(page.url)}`,
    `export const getHeadings = () => ${literal(headings)}`,
    `export const Content = contentComponent(${literal(content)}, {${imports}})`,
    layout ? `import Layout from ${JSON.stringify(layout)}` : '',
    `export default ${layout ? 'pageComponent(Layout, Content, { frontmatter, file, url, headings: getHeadings() })' : 'Content'}`,
  ].join('\n')
}
