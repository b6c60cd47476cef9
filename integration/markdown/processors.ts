import type { AstroConfig } from 'astro'
import { failure } from '../../src/core/messages/message.ts'
import type { Host } from '../site/host.ts'
import { remarkPlugin, satteriPlugin } from './plugins.ts'

interface PluginLists {
  mdastPlugins?: unknown[]
  remarkPlugins?: unknown[]
  features?: { math?: unknown }
}

/** Before Astro had a choice of processors, the lists were in `markdown` itself. */
function listsOf({ markdown }: AstroConfig): PluginLists {
  return (markdown.processor ? (markdown.processor.options ?? {}) : markdown) as PluginLists
}

/** Recto's plugin comes first, so that the site's own see figures and links, and never its tokens. */
export function joinMarkdownProcessor(config: AstroConfig, currentHost: () => Host): void {
  const lists = listsOf(config)
  if (lists.mdastPlugins) lists.mdastPlugins = [satteriPlugin(currentHost), ...lists.mdastPlugins]
  else if (lists.remarkPlugins) lists.remarkPlugins = [remarkPlugin(currentHost), ...lists.remarkPlugins]
  else {
    const fix = 'Choose `satteri()` or `unified()` as `markdown.processor`, or turn the option off'
    throw failure(
      'bad-option',
      `\`markdown: true\` cannot join the processor \`${config.markdown.processor.name}\`. ${fix}`,
    )
  }
}

export function hasOwnMath(config: AstroConfig): boolean {
  const { features, remarkPlugins = [] } = listsOf(config)
  const nameOf = (entry: unknown): string => {
    const [plugin] = [entry].flat()
    return typeof plugin === 'function' ? plugin.name : String(plugin)
  }
  return Boolean(features?.math) || remarkPlugins.some((entry) => /math/i.test(nameOf(entry)))
}
