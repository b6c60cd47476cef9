import fs from 'node:fs'
import type { Element, ElementContent } from 'hast'
import { digest } from '../../src/core/digest.ts'
import { isBlockTag } from '../../src/core/tree/blocks.ts'
import { textsAndTagsIn } from '../../src/core/tree/prewritten.ts'
import { headingOf } from '../../src/core/tree/structure.ts'
import { foldSpace, textOf } from '../../src/core/tree/walk.ts'
import { writeHtml } from '../../src/formats/html/write.ts'
import type { Page } from '../../src/project/document.ts'
import type { Host } from '../site/host.ts'
import type { Collection } from './collection.ts'

/** What an entry holds of its page besides data. */
export interface Content {
  body?: string
  rendered?: { html: string }
  /** For the entry's digest. Where Astro skips pages by that, it covers all that the page shows. */
  fingerprint: string
}

export async function contentOf(page: Page, keeps: Collection['keeps'], host: Host): Promise<Content> {
  const { project, config, isWatched } = host
  const kept = keeps === 'nothing' ? {} : { body: wordsOf(page.container) }
  // Feeds are made of posts. A book's HTML would only weigh the store down.
  const keepsHtml = keeps === 'html' && page.document.pages.length === 1
  if (isWatched || !(keepsHtml || config.experimental?.incrementalBuild))
    return { ...kept, fingerprint: kept.body ?? '' }

  const { tree, assets } = await project.render(page)
  const html = writeHtml(tree)
  const files = assets.map(({ path }) => digest(fs.readFileSync(path)))
  return { ...kept, ...(keepsHtml && { rendered: { html } }), fingerprint: [html, ...files].join() }
}

const ALSO_APART = /^(?:t[dh]|caption|br)$/

/** The published text, a paragraph for each block. The source would give away what its author kept private. */
function wordsOf(page: Element): string {
  const title = headingOf(page)
  const paragraphs = ['']
  const add = (words: string): void => {
    paragraphs[paragraphs.length - 1] += words
  }
  const passTag = (tagName: string): void => {
    if (isBlockTag(tagName) || ALSO_APART.test(tagName)) paragraphs.push('')
  }
  const collect = (node: ElementContent): void => {
    if (node.type === 'raw')
      for (const [index, piece] of textsAndTagsIn(node.value).entries()) (index % 2 ? passTag : add)(piece)
    else if (node.type !== 'element') add(textOf(node))
    else if (node !== title && node.tagName !== 'script' && node.tagName !== 'style') {
      passTag(node.tagName)
      node.children.forEach(collect)
      passTag(node.tagName)
    }
  }
  collect(page)
  return paragraphs.map(foldSpace).filter(Boolean).join('\n\n')
}
