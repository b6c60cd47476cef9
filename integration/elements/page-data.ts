import { randomUUID } from 'node:crypto'
import type { Element } from 'hast'
import { attributes } from '../../src/core/tree/attributes.ts'
import { element } from '../../src/core/tree/build.ts'
import { walk } from '../../src/core/tree/walk.ts'
import { writeHtml } from '../../src/formats/html/write.ts'
import type { Page } from '../../src/project/document.ts'
import type { Rendering } from '../../src/project/render.ts'
import { addReadingAids } from '../../src/transforms/reading-aids.ts'
import type { Host } from '../site/host.ts'
import { hasContentSecurityPolicy } from '../site/settings.ts'
import { pluginOf } from '../starlight-plugin/state.ts'
import { type AssetImport, importFor, isSized, stylesheetImport } from '../vite/assets.ts'
import type { Content, Gap } from './content.ts'
import { extractInlineStyles } from './inline-styles.ts'
import { selectorFor } from './selectors.ts'

/** Stands in the HTML for the URL of each asset. No document can hold it by chance. */
const PLACEHOLDER = randomUUID()
const GAP = new RegExp(` ([\\w:-]+)="${PLACEHOLDER}(\\d+)"`)

/** A page's content as plain data, with what it needs from the bundler. */
export interface PageData {
  content: Content
  assets: AssetImport[]
  /** The keys of the `components` option that it uses. */
  components: string[]
}

/** Uses up `rendering.tree`. */
export async function pageData(page: Page, { tree, assets: found }: Rendering, host: Host): Promise<PageData> {
  const assets = await Promise.all(found.map((asset) => importFor(asset, host)))
  const details = found.map(({ node, property, suffix }, index) => {
    node.properties[property] = PLACEHOLDER + index
    return { suffix, decided: assets[index]?.isImage ? decidedAttributes(node) : [] }
  })
  const plugin = pluginOf(host.config)
  addReadingAids(tree, plugin?.starlight?.markdown?.headingLinks)
  if (plugin) await (await import('../starlight-plugin/dress.ts')).dressLikeMarkdown(tree, page, host)
  // The dev server applies no policy.
  const css = hasContentSecurityPolicy(host.config) && !host.isWatched ? extractInlineStyles(tree) : ''
  if (css) {
    tree.children.unshift(element('link', { rel: ['stylesheet'], href: PLACEHOLDER + assets.length }))
    assets.push(stylesheetImport(css, host))
  }

  const content: Content = { stretches: [], gaps: [] }
  const html = writeHtml(tree)
  const parts = assets.length > 0 ? html.split(GAP) : [html]
  for (let index = 0; index < parts.length; index += 3) {
    const [stretch = '', name, asset] = parts.slice(index, index + 3)
    content.stretches.push(stretch)
    if (name) content.gaps.push({ name, asset: Number(asset), suffix: '', decided: [], ...details[Number(asset)] })
  }
  return { content, assets, components: usedComponents(tree, page.document.settings.components) }
}

/** An author who gives one dimension, also as a style, has decided both. */
function decidedAttributes(image: Element): Gap['decided'] {
  const names = [...attributes(image)].map(([name]) => name).filter((name) => name !== 'src')
  return isSized(image) ? [...names, 'width', 'height'] : names
}

function usedComponents(tree: Rendering['tree'], components: object): string[] {
  const used = new Set<string | undefined>()
  if (Object.keys(components).length > 0) walk(tree, (node) => used.add(selectorFor(node, components)))
  return [...used].filter((selector) => selector !== undefined)
}
