import { createRequire } from 'node:module'
import path from 'node:path'
import type { Element } from 'hast'
import { digest } from '../../core/digest.ts'
import { perSettings } from '../../core/options.ts'
import { own } from '../../core/own.ts'
import { attributes } from '../../core/tree/attributes.ts'
import type { IndexedTree } from '../../core/tree/indexed-tree.ts'
import { childElements } from '../../core/tree/walk.ts'
import type { StepContext } from '../step.ts'
import { DiskCache } from './cache.ts'
import { shikiName } from './languages.ts'
import type { HighlightOptions } from './options.ts'
import { applySpans, type Colouring, codeOf, numberLines } from './spans.ts'
import type { Tokenizer } from './tokenizer.ts'

/** Raise it when the same code and options would give other spans. */
const CACHE_FORMAT = 2

/** Colours each `pre` that names a language, and numbers the lines of those that ask. */
export async function highlightCode(tree: IndexedTree, context: StepContext): Promise<void> {
  const { highlight } = context.settings
  const { excludeLangs = [], wrap }: HighlightOptions = typeof highlight === 'object' ? highlight : {}
  for (const pre of tree.elements.filter(({ tagName }) => tagName === 'pre')) {
    const { dataLanguage, dataFirstLine } = pre.properties
    if (highlight && typeof dataLanguage === 'string') {
      if (excludeLangs.includes(dataLanguage)) nameLanguage(pre, dataLanguage)
      else await colour(pre, dataLanguage, context)
    }
    if (wrap) addStyle(pre, 'white-space:pre-wrap;overflow-wrap:anywhere')
    if (dataFirstLine !== undefined) numberLines(pre, Number.parseInt(String(dataFirstLine), 10) || 0)
    // A block that scrolls must be within reach of the keyboard.
    pre.properties.tabIndex ??= 0
  }
}

async function colour(pre: Element, language: string, { settings, warn }: StepContext): Promise<void> {
  const colouring = await tokenizerOf(settings)(codeOf(pre), language)
  if (!colouring) {
    const fix = 'Correct its name, use `text`, or map it with `highlight.langAlias`'
    warn('unknown-language', `There is no highlighting for \`${language}\`. ${fix}`, pre.position)
    return
  }
  applySpans(pre, colouring.spans)
  if (colouring.style) addStyle(pre, colouring.style)
}

/** The author's own style comes last, and so wins. */
function addStyle(pre: Element, style: string): void {
  const view = attributes(pre)
  view.set('style', [style, view.get('style')].filter(Boolean).join(';'))
}

/** The class by which a script in the browser, such as Mermaid's or Prism's, finds its blocks. */
function nameLanguage(pre: Element, language: string): void {
  const [code = pre] = childElements(pre).filter(({ tagName }) => tagName === 'code')
  attributes(code).classes.add(`language-${language}`)
}

/** Starts shiki only for code that the cache does not have. */
const tokenizerOf = perSettings(({ highlight, cacheDir }: StepContext['settings']): Tokenizer => {
  const options = typeof highlight === 'object' ? highlight : {}
  const { version } = createRequire(import.meta.url)('shiki/package.json') as { version: string }
  const setup = digest(JSON.stringify([CACHE_FORMAT, version, options]))
  const cache = cacheDir ? new DiskCache<Colouring | null>(path.join(cacheDir, 'highlight')) : undefined

  return async (code, language) => {
    const isOwn = options.langs?.some(({ name }) => name === language)
    const name = isOwn ? language : shikiName(own(options.langAlias ?? {}, language) ?? language)
    if (name === 'text') return { spans: [] }
    const key = `${setup}\n${name}\n${code}`
    const cached = cache?.get(key)
    if (cached !== undefined) return cached ?? undefined
    const colouring = await (await shikiFor(setup, options))(code, name)
    cache?.set(key, colouring ?? null)
    return colouring
  }
})

/** Shiki never frees an instance's memory, so processors with equal options share one. */
const instances = new Map<string, Promise<Tokenizer>>()

function shikiFor(setup: string, options: HighlightOptions): Promise<Tokenizer> {
  const instance = instances.get(setup) ?? import('./tokenizer.ts').then((shiki) => shiki.createTokenizer(options))
  instances.set(setup, instance)
  return instance
}
