import type { CoreSettings, OptionSet } from '../core/options.ts'
import { en } from './languages/en.ts'
import type { KindOptions, LanguageOptions } from './wording-options.ts'

export interface ReferenceOptions {
  /** How many levels of sections get numbers, or `true` for all. */
  numberSections?: boolean | number
  /** The language of documents that name none. */
  lang?: string
  /** Changes the wording of kinds, and adds new ones. */
  kinds?: Record<string, KindOptions>
  /** Changes the wording of languages, and adds new ones. */
  languages?: Record<string, LanguageOptions>
}

export interface ReferenceSettings extends CoreSettings, Required<ReferenceOptions> {}

export const referenceOptions: OptionSet<ReferenceOptions, Required<ReferenceOptions>> = {
  shape({ z, fields, table, oneOf, strings }) {
    const numerals = z.enum(['arabic', 'roman', 'Roman', 'alpha', 'Alpha'])
    const templates = { caption: z.string(), reference: z.string(), fullReference: z.string() }
    const kindWording = { ...templates, name: z.string(), plural: z.string(), listTitle: z.string() }

    const kind = fields({
      ...kindWording,
      numerals,
      numberPrefix: z.string(),
      counter: z.string(),
      match: strings,
      idPrefixes: strings,
      subNumerals: numerals,
      subCaption: z.string(),
      subNumber: z.string(),
      collectSubcaptions: z.boolean(),
    })
    const language = fields({
      ...templates,
      kinds: table(fields(kindWording)),
      words: fields(Object.fromEntries(Object.keys(en.words).map((word) => [word, z.string()]))),
      quotes: z.tuple([z.string(), z.string()]),
      unnumberedSection: z.string(),
    })

    return {
      numberSections: oneOf('true, false or a depth', z.boolean(), z.int().nonnegative()),
      lang: z.string().min(1),
      kinds: z.record(z.string().regex(/^[\p{L}\d_-]+$/u), kind),
      languages: table(language),
    }
  },
  settle: ({ numberSections = false, lang = 'en', kinds = {}, languages = {} }) => ({
    numberSections,
    lang,
    kinds,
    languages,
  }),
}
