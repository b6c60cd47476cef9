import type { ElementContent, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'

export function writeHtml(tree: Root | ElementContent[]): string {
  // Readers' raw HTML is parsed or dropped by now. What is left comes from the user's own plugins.
  return toHtml(tree, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
}
