import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Plugin, Processor } from 'unified'
import { expandTokens, type MarkdownNode } from '../../src/formats/markdown/embed/expand.ts'
import { mayHaveSyntax } from '../../src/formats/markdown/embed/outline.ts'
import { hasTokens } from '../../src/formats/markdown/embed/tokens.ts'
import { isMarkdown } from '../site/group.ts'
import type { Host } from '../site/host.ts'

/** What Recto uses of Sätteri's interface for plugins. */
interface SatteriPlugin {
  name: string
  before: (root: MarkdownNode, context: { replaceNode: (node: MarkdownNode, by: object) => void }) => unknown
}
type SatteriFactory = (document: { fileURL?: URL | undefined; source: string }) => SatteriPlugin[]

/** MDX comes from Vite with its tokens. Markdown comes as it is written, and is parsed again with them. */
function needsRewriting(file: string | undefined, source: string): file is string {
  return file !== undefined && isMarkdown(file) && !file.endsWith('.mdx') && mayHaveSyntax(source)
}

export function satteriPlugin(currentHost: () => Host): SatteriFactory {
  const expand: SatteriPlugin = {
    name: 'recto',
    before: (root, context) => context.replaceNode(root, expandTokens(root)),
  }
  return ({ fileURL, source }) => {
    const file = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined
    if (!needsRewriting(file, source)) return hasTokens(source) ? [expand] : []
    let raw: string | undefined
    const parseAgain: SatteriPlugin['before'] = async (root, context) => {
      raw = await currentHost().markdown.forProcessor(file, source)
      if (raw !== undefined) context.replaceNode(root, { raw })
    }
    return [
      { name: 'recto-rewrite', before: parseAgain },
      { ...expand, before: (root, context) => raw !== undefined && expand.before(root, context) },
    ]
  }
}

export function remarkPlugin(currentHost: () => Host): Plugin {
  return function recto(this: Processor) {
    return async (tree, file) => {
      const source = String(file)
      if (!needsRewriting(file.path, source)) return hasTokens(source) ? expandTokens(tree) : tree
      const text = await currentHost().markdown.forProcessor(path.resolve(file.path), source)
      if (text === undefined) return tree
      file.value = text
      // Astro's own plugins, such as that for smart quotes, have run already on the tree that is now dropped.
      const earlier = this()
      earlier.attachers.length = earlier.attachers.findIndex(([plugin]) => plugin === recto)
      return expandTokens(await earlier.run(this.parse(file), file))
    }
  }
}

/** For `mdx({ remarkPlugins })`, whose list replaces the one that Recto has added itself to. */
export const remarkRecto: Plugin = () => (tree, file) => (hasTokens(String(file)) ? expandTokens(tree) : tree)
