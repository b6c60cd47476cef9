import {
  createHighlighter,
  createHighlighterCoreSync,
  createOnigurumaEngine,
  type Highlighter,
  type HighlighterCore,
  type LanguageRegistration,
  type RegexEngine,
  type ThemeInput,
} from 'shiki'
import { failure } from '../../core/messages/message.ts'
import { sharingLongPatterns } from './engine.ts'
import { grammarsFor, isNamed } from './grammars.ts'
import type { HighlightOptions, Theme } from './options.ts'
import { reachableGrammars } from './reach.ts'
import type { Colouring, Span } from './spans.ts'

/** Both have the contrast that WCAG asks for, on the backgrounds of the default stylesheet. */
const DEFAULT_THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-default' }
/** A longer line is data or minified code, and can take a grammar minutes. */
const LONGEST_LINE = 5000
/** Each holds compiled grammars, which take megabytes. */
const MOST_HIGHLIGHTERS = 64
const FONT_STYLES = ['font-style:italic', 'font-weight:bold', 'text-decoration:underline']

export type Tokenizer = (code: string, language: string) => Promise<Colouring | undefined>

/** The tokenizer gives nothing for a language that has no grammar. */
export async function createTokenizer(options: HighlightOptions): Promise<Tokenizer> {
  const chosen = options.themes ?? (options.theme && { light: options.theme, dark: options.theme })
  const themes = chosen || DEFAULT_THEMES
  const own = (options.langs ?? []).flat() as LanguageRegistration[]
  const engine = await createOnigurumaEngine(import('shiki/wasm'))
  const { getTheme } = await startShiki([themes.light, themes.dark], own, engine)
  const light = getTheme(themes.light as string)
  const dark = getTheme(themes.dark as string)
  const highlighterFor = highlighters(sharingLongPatterns(engine))
  const reachable = reachableGrammars(engine)
  const plain = colour(light.fg, dark.fg)
  const style = chosen ? `color:${plain};background-color:${colour(light.bg, dark.bg)}` : undefined

  return async (code, language) => {
    const grammars = await grammarsFor(code, language, own)
    if (!grammars) return undefined
    const hosts = grammars.filter((grammar) => own.includes(grammar) || isNamed(grammar, language))
    const lines = highlighterFor(reachable(code, hosts, grammars)).codeToTokensWithThemes(code, {
      lang: language as 'text',
      themes: { light, dark },
      tokenizeMaxLineLength: LONGEST_LINE,
      // A time limit would make the colours depend on how busy the machine is.
      tokenizeTimeLimit: 0,
    })
    const spans: Span[] = []
    for (const { offset, content, variants } of lines.flat()) {
      const ink = colour(variants.light?.color ?? light.fg, variants.dark?.color ?? dark.fg)
      const font = FONT_STYLES.filter((_, bit) => Math.max(variants.light?.fontStyle ?? 0, 0) & (1 << bit))
      const declarations = [...(ink === plain ? [] : [`color:${ink}`]), ...font].join(';')
      if (declarations === '' || content.trim() === '') continue
      const last = spans.at(-1)
      if (last?.[1] === offset && last[2] === declarations) last[1] += content.length
      else spans.push([offset, offset + content.length, declarations])
    }
    return { style, spans }
  }
}

/** Loads the themes, and tries the user's grammars. */
async function startShiki(themes: Theme[], langs: LanguageRegistration[], engine: RegexEngine): Promise<Highlighter> {
  try {
    return await createHighlighter({ themes: themes as ThemeInput[], langs, engine })
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error)
    throw failure('bad-option', `Highlighting cannot start: ${cause} Correct the \`highlight\` option`)
  }
}

/**
 * Grammars in one highlighter include each other and inject rules, so a block's colours would depend on the blocks
 * before it. Each list of grammars therefore has a highlighter to itself.
 */
function highlighters(engine: RegexEngine): (grammars: LanguageRegistration[]) => HighlighterCore {
  const recent = new Map<string, HighlighterCore>()
  return (langs) => {
    const key = langs.map(({ name }) => name).join(' ')
    const highlighter = recent.get(key) ?? createHighlighterCoreSync({ langs, themes: [], engine, warnings: false })
    recent.delete(key)
    recent.set(key, highlighter)
    for (const [oldKey, old] of recent) {
      if (recent.size <= MOST_HIGHLIGHTERS) break
      recent.delete(oldKey)
      old.dispose()
    }
    return highlighter
  }
}

function colour(light: string, dark: string): string {
  const [onLight, onDark] = [light.toLowerCase(), dark.toLowerCase()]
  return onLight === onDark ? onLight : `light-dark(${onLight},${onDark})`
}
