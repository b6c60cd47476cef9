import path from 'node:path'
import { DEFAULT_LIMITS, type Limits } from './limits.ts'
import type { BookOptions, Options } from './options.ts'

/** Options with their defaults filled in, and with absolute paths. */
export interface Settings extends Required<Omit<Options, 'root' | 'limits' | 'books' | 'layout'>> {
  /** The folder that relative paths start from, in options and in messages. */
  cwd: string
  /** Nothing outside these folders is read. */
  roots: string[]
  limits: Limits
  books: Required<BookOptions>[]
  layout: string | undefined
}

export interface Surroundings {
  cwd: string
  /** The roots where the options name none. By default, `cwd`. */
  roots?: string[]
  /** The cache where the options name none. By default, there is none. */
  cacheDir?: string | undefined
}

export function settingsFrom(options: Options, { cwd, roots = [cwd], cacheDir }: Surroundings): Settings {
  const absolute = (file: string): string => path.resolve(cwd, file)
  const cache = options.cacheDir ?? cacheDir ?? false
  return {
    cwd,
    roots: options.root === undefined ? roots : [absolute(options.root)],
    strict: options.strict ?? false,
    split: options.split ?? 'chapter',
    numberSections: options.numberSections ?? false,
    roles: options.roles ?? {},
    profile: options.profile ?? {},
    imagePaths: (options.imagePaths ?? []).map(absolute),
    catalogs: (options.catalogs ?? []).map(absolute),
    lang: options.lang ?? 'en',
    kinds: options.kinds ?? {},
    languages: options.languages ?? {},
    books: (options.books ?? []).map(({ chapters, appendices = [] }) => ({
      chapters: chapters.map(absolute),
      appendices: appendices.map(absolute),
    })),
    rawHtml: options.rawHtml ?? true,
    wrapperDivs: options.wrapperDivs ?? false,
    highlight: options.highlight ?? true,
    cacheDir: cache && absolute(cache),
    limits: { ...DEFAULT_LIMITS, ...options.limits },
    layout: options.layout,
    previews: options.previews ?? false,
    stylesheet: options.stylesheet ?? true,
    handlers: options.handlers ?? {},
    macros: options.macros ?? {},
    linkTypes: options.linkTypes ?? {},
    filters: options.filters ?? [],
    rehypePlugins: options.rehypePlugins ?? [],
  }
}

/** Makes a function that computes its value once for each `Settings`. */
export function perSettings<Value>(compute: (settings: Settings) => Value): (settings: Settings) => Value {
  const values = new WeakMap<Settings, Value>()
  return (settings) => {
    const value = values.get(settings) ?? compute(settings)
    values.set(settings, value)
    return value
  }
}
