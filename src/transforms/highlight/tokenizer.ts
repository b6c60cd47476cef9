import { bundledLanguages, createHighlighter, type Highlighter, type LanguageInput, type ThemeInput } from 'shiki'
import { failure } from '../../core/messages/message.ts'
import type { HighlightOptions, Theme } from './options.ts'
import type { Colouring, Span } from './spans.ts'

/** Both have the contrast that WCAG asks for, on the backgrounds of the default stylesheet. */
const DEFAULT_THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-default' }
/** A longer line is data or minified code, and can take a grammar minutes. */
const LONGEST_LINE = 5000
const FONT_STYLES = ['font-style:italic', 'font-weight:bold', 'text-decoration:underline']

export type Tokenizer = (code: string, language: string) => Promise<Colouring | undefined>

/** The tokenizer gives nothing for a language that has no grammar. */
export async function createTokenizer(options: HighlightOptions): Promise<Tokenizer> {
  const chosen = options.themes ?? (options.theme && { light: options.theme, dark: options.theme })
  const themes = chosen || DEFAULT_THEMES
  const highlighter = await startShiki([themes.light, themes.dark], options.langs ?? [])
  const light = highlighter.getTheme(themes.light as string)
  const dark = highlighter.getTheme(themes.dark as string)
  const plain = colour(light.fg, dark.fg)
  const style = chosen ? `color:${plain};background-color:${colour(light.bg, dark.bg)}` : undefined

  return async (code, language) => {
    if (!(await loadLanguage(highlighter, language))) return undefined
    const lines = highlighter.codeToTokensWithThemes(code, {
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

async function startShiki(themes: Theme[], langs: object[]): Promise<Highlighter> {
  try {
    return await createHighlighter({ themes: themes as ThemeInput[], langs: langs as LanguageInput[] })
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error)
    throw failure('bad-option', `Highlighting cannot start: ${cause} Correct the \`highlight\` option`)
  }
}

async function loadLanguage(highlighter: Highlighter, language: string): Promise<boolean> {
  if (highlighter.getLoadedLanguages().includes(language)) return true
  if (!Object.hasOwn(bundledLanguages, language)) return false
  await highlighter.loadLanguage(language as keyof typeof bundledLanguages)
  return true
}

function colour(light: string, dark: string): string {
  const [onLight, onDark] = [light.toLowerCase(), dark.toLowerCase()]
  return onLight === onDark ? onLight : `light-dark(${onLight},${onDark})`
}
