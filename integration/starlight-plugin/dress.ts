import { pathToFileURL } from 'node:url'
import type { AstroConfig } from 'astro'
import type { Element, Parents, Root } from 'hast'
import { underRules, warning } from '../../src/core/messages/message.ts'
import { hasClass, idOf } from '../../src/core/tree/attributes.ts'
import { headingOf } from '../../src/core/tree/structure.ts'
import { decodeUrl } from '../../src/core/tree/url.ts'
import { childElements, isElement } from '../../src/core/tree/walk.ts'
import type { Page } from '../../src/project/document.ts'
import { selectorFor } from '../elements/selectors.ts'
import type { Host } from '../site/host.ts'
import { hasIntegration } from '../site/settings.ts'
import { codeStandIn } from './code.ts'
import { linksStandIn } from './links.ts'
import { asideStandIn, headingStandIn, zoomStandIn } from './prose.ts'
import { renderStandIns, type StandIn } from './stand-in.ts'
import { pluginOf } from './state.ts'

/** Under the Starlight plugin, gives a page the frames that the site's Markdown has: code, asides, anchors and zoom. */
export async function dressLikeMarkdown(tree: Root, page: Page, { config, reporter }: Host): Promise<void> {
  const renderMarkdown = pluginOf(config)?.renderMarkdown
  if (!renderMarkdown) {
    const fix = 'Load the `docs` collection with `rectoDocsLoader()`, on Astro 5.9 or later'
    const reason = `The Starlight plugin cannot reach the site's Markdown processor, so code has no colours. ${fix}`
    return reporter.report(underRules(warning('ignored-setting', reason), page.document.settings.rules))
  }
  const slug = decodeUrl(page.url ?? '')
    .slice(config.base.replace(/\/$/, '').length)
    .replace(/^\/|\/$|\.html$/g, '')
  // Starlight takes the language from the file's folder, and its plugins take the page from the slug.
  const render = async (markdown: string, file: string): Promise<string> =>
    (await renderMarkdown(`---\nslug: ${JSON.stringify(slug)}\n---\n${markdown}`, { fileURL: pathToFileURL(file) }))
      .html

  const links = page.url && hasIntegration(config, 'starlight-links-validator') && linksStandIn(tree, page.file)
  await renderStandIns(standInsFor(tree, page, config), (markdown) => render(markdown, page.document.source.path))
  if (links) await render(links, page.file)
}

function standInsFor(tree: Root, { document }: Page, config: AstroConfig): StandIn[] {
  const standIns: StandIn[] = []
  const aliases = config.markdown.shikiConfig.langAlias
  const takesCode = !pluginOf(config)?.hasOwnHighlighting && hasIntegration(config, 'astro-expressive-code')

  function standInFor(node: Element, parent: Parents, zooms: boolean): StandIn | undefined {
    // The user's own component wins.
    if (selectorFor(node, document.settings.components) || !isElement(parent)) return undefined
    if (node.tagName === 'pre') return takesCode ? codeStandIn(node, parent, aliases) : undefined
    if (node.tagName === 'img') return zooms && !('dataZoomOff' in node.properties) ? zoomStandIn(node) : undefined
    if (hasClass(node, 'recto-admonition')) return asideStandIn(node)
    const id = parent.tagName === 'section' && headingOf(parent) === node ? idOf(node) : undefined
    return id === undefined ? undefined : headingStandIn(node, id)
  }

  function collect(parent: Parents, zooms: boolean): void {
    for (const node of childElements(parent)) {
      const standIn = standInFor(node, parent, zooms)
      if (standIn) standIns.push(standIn)
      if (node.tagName !== 'pre') collect(node, zooms && !preventsZoom(node))
    }
  }
  collect(tree, hasIntegration(config, 'starlight-image-zoom-integration'))
  return standIns
}

function preventsZoom(node: Element): boolean {
  return (
    ['a', 'button', 'picture'].includes(node.tagName) ||
    ['not-content', 'db-inlinemediaobject'].some((name) => hasClass(node, name))
  )
}
