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

/**
 * Makes a function that puts Recto's plugin first, so that the site's own see figures and links, and never its tokens.
 * It can be called again, as a later integration may change the processor.
 */
export function processorJoiner(currentHost: () => Host): (config: AstroConfig) => void {
  const plugins = { mdastPlugins: satteriPlugin(currentHost), remarkPlugins: remarkPlugin(currentHost) }
  return (config) => {
    const lists = listsOf(config)
    const name = lists.mdastPlugins ? 'mdastPlugins' : 'remarkPlugins'
    const others = lists[name]?.filter((plugin) => plugin !== plugins[name])
    if (others) return void Object.assign(lists, { [name]: [plugins[name], ...others] })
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
