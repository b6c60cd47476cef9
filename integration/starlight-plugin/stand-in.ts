import type { Element, Parents } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { hasClass } from '../../src/core/tree/attributes.ts'
import { walk } from '../../src/core/tree/walk.ts'

/**
 * Markdown for something like one of Recto's elements. What the site makes of it, with its own settings, icons and
 * translations, is the frame for that element's content.
 */
export interface StandIn {
  markdown: string
  /** `result` holds what the Markdown became. If that is not the expected frame, the element stays as it is. */
  adopt: (result: Element) => void
}

/** Gives the HTML of Markdown, as if it stood in the page's file. */
type RenderMarkdown = (markdown: string) => Promise<string>

/** All of a page's go in one text, as Expressive Code adds its stylesheet and script to the first block of each. */
export async function renderStandIns(standIns: StandIn[], render: RenderMarkdown): Promise<void> {
  if (standIns.length === 0) return
  const blocks = standIns.map(({ markdown }, index) => `<div data-stand-in="${index}">\n\n${markdown}\n\n</div>`)
  walk(fromHtml(await render(blocks.join('\n\n')), { fragment: true }), (node) => {
    const standIn = standIns[Number(node.properties.dataStandIn)]
    standIn?.adopt(node)
    return !standIn
  })
}

export function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&')
}

/** The elements below `parent` that have this class or tag, without those inside them. */
export function findAll(parent: Parents, name: string): Element[] {
  const found: Element[] = []
  walk(parent, (node) => {
    const isMatch = node.tagName === name || hasClass(node, name)
    if (isMatch) found.push(node)
    return !isMatch
  })
  return found
}

/** Turns a node into another, in its place in the tree. */
export function become(node: Element, { tagName, properties, children }: Element): void {
  Object.assign(node, { tagName, properties, children })
}
