import { distance } from 'fastest-levenshtein'
import { z } from 'zod'
import { failure } from '../messages/message.ts'
import { LANGUAGES } from '../references/languages/index.ts'
import { isAttributeName } from '../tree/attributes.ts'
import { DEFAULT_LIMITS } from './limits.ts'
import type { Options } from './options.ts'

/** An object of optional fields, which names the nearest field when given an unknown one. */
export function fields<Shape extends z.ZodRawShape>(shape: Shape) {
  const error = (issue: z.core.$ZodRawIssue): string | undefined =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => unknownField(key, Object.keys(shape))).join(' ')
      : undefined
  return z.strictObject(shape, { error }).partial()
}

function unknownField(key: string, known: string[]): string {
  const nearest = known.find((name) => distance(name.toLowerCase(), key.toLowerCase()) <= 2)
  return `\`${key}\` is unknown. ${nearest ? `Did you mean \`${nearest}\`?` : `Use one of ${known.join(', ')}.`}`
}

const table = <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> => z.record(z.string(), value)
const oneOf = (expected: string, ...choices: z.ZodType[]): z.ZodType => z.union(choices, `Expected ${expected}`)
const hook = z.custom((value) => typeof value === 'function', 'Expected a function')
const plugins = z.array(z.unknown())
const strings = z.array(z.string())
const numerals = z.enum(['arabic', 'roman', 'Roman', 'alpha', 'Alpha'])
const theme = oneOf("a theme's name, or a theme", z.string(), z.looseObject({}))
const templates = { caption: z.string(), reference: z.string(), fullReference: z.string() }
const kindWording = { ...templates, name: z.string(), plural: z.string(), listTitle: z.string() }

const role = fields({
  class: z.string(),
  tag: z.string().regex(/^[a-z][a-z\d-]*$/, 'Expected the name of an HTML element'),
  attributes: z.record(z.string().refine(isAttributeName), z.string()),
})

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
  words: fields(Object.fromEntries(Object.keys(LANGUAGES.en?.words ?? {}).map((word) => [word, z.string()]))),
  quotes: z.tuple([z.string(), z.string()]),
  unnumberedSection: z.string(),
})

const highlight = fields({
  theme,
  themes: z.object({ light: theme, dark: theme }),
  langs: z.array(z.looseObject({ name: z.string() })),
  langAlias: table(z.string()),
})

const schema = fields({
  strict: z.boolean(),
  root: z.string(),
  split: z.literal([false, 'chapter', 'section']),
  numberSections: oneOf('true, false or a depth', z.boolean(), z.int().nonnegative()),
  roles: table(oneOf('false, or an object with class, tag or attributes', z.literal(false), role)),
  profile: table(oneOf('a string, or a list of strings', z.string(), strings)),
  imagePaths: strings,
  catalogs: strings,
  lang: z.string().min(1),
  kinds: z.record(z.string().regex(/^[\p{L}\d_-]+$/u), kind),
  languages: table(language),
  books: z.array(z.strictObject({ chapters: strings, appendices: strings.optional() })),
  rawHtml: z.boolean(),
  wrapperDivs: z.boolean(),
  highlight: oneOf('true, false, or an object with theme, themes, langs or langAlias', z.boolean(), highlight),
  cacheDir: oneOf('a folder, or false', z.string(), z.literal(false)),
  limits: fields(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, z.int().positive()]))),
  layout: z.string(),
  previews: z.boolean(),
  stylesheet: z.boolean(),
  handlers: table(hook),
  macros: table(oneOf('a function or a string', hook, z.string())),
  linkTypes: table(oneOf('a function or a string', hook, z.string())),
  filters: plugins,
  rehypePlugins: plugins,
} satisfies Record<keyof Options, z.ZodType>)

/** Throws a message with the rule `bad-option` unless `value` fits `expected`. */
export function checkAgainst(expected: z.ZodType, value: unknown): void {
  const issues = expected.safeParse(value).error?.issues ?? []
  const faults = issues.map(
    ({ path, message }) => `${path.length > 0 ? `In \`${path.join('.')}\`` : 'In the options'}: ${message}`,
  )
  if (faults.length > 0) throw failure('bad-option', faults.join('; '))
}

export function checkOptions(options: unknown = {}): Options {
  checkAgainst(schema, options)
  return options as Options
}
