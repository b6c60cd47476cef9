import { randomUUID } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { writeHtml } from '../../src/formats/html/write.ts'
import type { Page } from '../../src/project/document.ts'
import type { Rendering } from '../../src/project/render.ts'
import { addReadingAids } from '../../src/transforms/reading-aids.ts'
import { frontmatterOf } from '../site/frontmatter.ts'
import type { Host, PageAddress } from '../site/host.ts'
import { PAGES } from '../site/pages.ts'
import { importFor } from './assets.ts'
import { layoutFor, type Resolve } from './layout.ts'
import { literal, literalWithDates } from './literal.ts'

const RUNTIME = fileURLToPath(new URL('../undocumented/content.js', import.meta.url))
/** Stands in the HTML for the URL of each asset. No document can hold it by chance. */
const PLACEHOLDER = randomUUID()

interface Request {
  id: string
  address: PageAddress
  host: Host
  resolve: Resolve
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

  const rendering = await host.project.render(page)
  const code = await codeFor(page, rendering, request)
  if (host.isWatched && host.version !== version) return pageModule(request)
  host.reporter.report(rendering.messages)
  host.reporter.failOnError(rendering.messages)
  return code
}

async function codeFor(page: Page, rendering: Rendering, { address, host, resolve }: Request): Promise<string> {
  const assets = await Promise.all(
    rendering.assets.map(async (asset) => ({ ...asset, ...(await importFor(asset, host)) })),
  )
  for (const [index, { node, property }] of assets.entries()) node.properties[property] = PLACEHOLDER + index
  addReadingAids(rendering.tree)
  const parts = writeHtml(rendering.tree).split(new RegExp(` ([\\w:-]+)="${PLACEHOLDER}(\\d+)"`))
  const slots = assets.map(
    ({ suffix, wantsSize }, index) => `{ source: asset${index}, ...${literal({ suffix, wantsSize })} }`,
  )
  const layout = address.group === PAGES ? await layoutFor(page, host, resolve) : undefined
  const hasImages = assets.some(({ isImage }) => isImage)

  return [
    `import { contentComponent, pageComponent } from ${JSON.stringify(RUNTIME)}`,
    hasImages ? `import { getImage } from 'astro:assets'` : 'const getImage = undefined',
    ...assets.map(({ specifier }, index) => `import asset${index} from ${JSON.stringify(specifier)}`),
    `export const frontmatter = ${literalWithDates(frontmatterOf(page))}`,
    `export const file = ${literal(page.file)}`,
    `export const url = ${page.url === undefined ? 'undefined' : literal(page.url)}`,
    `export const getHeadings = () => ${literal(rendering.headings)}`,
    `export const Content = contentComponent(${literal(parts)}, [${slots.join(', ')}], getImage)`,
    layout ? `import Layout from ${JSON.stringify(layout)}` : '',
    `export default ${layout ? 'pageComponent(Layout, Content, { frontmatter, file, url, headings: getHeadings() })' : 'Content'}`,
  ].join('\n')
}
