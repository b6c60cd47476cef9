import type { OptionSet } from '../../core/options.ts'

/** A shiki theme: its name, or the theme itself. */
export type Theme = string | { name?: string }

export interface HighlightOptions {
  theme?: Theme
  themes?: { light: Theme; dark: Theme }
  /** TextMate grammars for languages that shiki lacks. */
  langs?: { name: string }[]
  /** Other names for languages: `{ pgsql: 'sql' }`. */
  langAlias?: Record<string, string>
  /** Languages to leave plain, with the class `language-<name>` on their `code`. */
  excludeLangs?: string[]
  /** Long lines wrap instead of scrolling. */
  wrap?: boolean
}

export interface CodeOptions {
  /** `false` leaves code plain. */
  highlight?: boolean | HighlightOptions
  /** Where highlighted code is cached, or `false` for nowhere. */
  cacheDir?: string | false
}

export type CodeSettings = Required<CodeOptions>

export const codeOptions: OptionSet<CodeOptions, CodeSettings> = {
  shape({ z, fields, table, oneOf }) {
    const theme = oneOf("a theme's name, or a theme", z.string(), z.looseObject({}))
    const highlight = fields({
      theme,
      themes: z.object({ light: theme, dark: theme }),
      langs: z.array(z.looseObject({ name: z.string() })),
      langAlias: table(z.string()),
      excludeLangs: z.array(z.string()),
      wrap: z.boolean(),
    })
    return {
      highlight: oneOf(
        'true, false, or an object with theme, themes, langs, langAlias, excludeLangs or wrap',
        z.boolean(),
        highlight,
      ),
      cacheDir: oneOf('a folder, or false', z.string(), z.literal(false)),
    }
  },
  settle({ highlight = true, cacheDir }, surroundings) {
    const cache = cacheDir ?? surroundings.cacheDir ?? false
    return { highlight, cacheDir: cache && surroundings.absolute(cache) }
  },
}
