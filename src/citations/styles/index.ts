import path from 'node:path'
import { isMessage } from '../../core/messages/message.ts'
import { wordingFor } from '../../references/wording.ts'
import { findFile, type NamedFile } from '../named-files.ts'
import { type CitationContext, isBuiltInStyle } from '../options.ts'
import { ParsedFiles } from '../parsed-files.ts'
import { authorYearStyle, numericStyle } from './built-in.ts'
import { loadCiteproc } from './citeproc.ts'
import { CslStyle, familyOf } from './csl.ts'
import { englishLocale } from './csl-locale.ts'
import type { Style } from './style.ts'

/** With the styles that were started from each, by their language and its words. */
const xmlFiles = new ParsedFiles<{ xml: string; started: Map<string, Style> }>()

/** The style with a name. Where a `.csl` file cannot be used, a built-in one stands in, with a warning. */
export function styleFor(named: NamedFile, lang: string, context: CitationContext): Style {
  const builtIn = (name: string): Style => {
    const wording = wordingFor(lang, context.settings)
    return name === 'numeric' ? numericStyle(wording) : authorYearStyle(wording, lang)
  }
  if (isBuiltInStyle(named.name)) return builtIn(named.name)
  const file = findFile({ ...named, name: named.name.replace(/(?:\.csl)?$/i, (found) => found || '.csl') }, context)
  if (file === undefined) return builtIn('author-year')

  const standIn = builtIn(familyOf(read(file, context).xml))
  const giveUp = (why: string): Style => {
    const reason = `A built-in style stands in for \`${context.files.display(file)}\`, ${why}`
    context.warn('citation-style', reason, named.place ?? { file }, named.place ? 'advice' : 'warn')
    return standIn
  }
  const style = start(file, lang, context)
  if (typeof style === 'string') return giveUp(style)
  const format: Style['format'] = (...input) =>
    attempt(() => style.format(...input)) ??
    giveUp('which citeproc cannot apply to the works cited here. Check the style and their entries').format(...input)
  return { family: style.family, hasList: style.hasList, format }
}

/** The style in a file, or what is wrong and how to mend it. */
function start(file: string, lang: string, context: CitationContext): Style | string {
  const { files, settings } = context
  const citeproc = loadCiteproc(settings.cwd)
  if (!citeproc) return 'which needs the package `citeproc`. Run `npm install citeproc`'
  const beside = (name: string): string | undefined =>
    [name, `locales/${name}`].map((end) => path.join(path.dirname(file), end)).find((one) => files.locate(one).found)

  // A journal's style often only names the one that it follows.
  const link = /<link\s[^<>]*independent-parent[^<>]*>/.exec(read(file, context).xml)?.[0]
  const parent = link && `${/href=["'][^"']*?([\w-]+)["']/.exec(link)?.[1]}.csl`
  const own = parent ? beside(parent) : file
  if (!own) return `which follows \`${parent}\`. Put that file beside it`
  const { xml, started } = read(own, context)

  const locale = (tag: string): string => {
    const found = beside(`locales-${tag.replace(/[^\w-]/g, '')}.xml`)
    return found ? read(found, context).xml : englishLocale()
  }
  const tag = dialectOf(/default-locale=["']([\w-]+)/.exec(xml)?.[1] ?? lang)
  const key = tag + locale(tag)
  const isStyle = /<citation[\s>]/.test(xml)
  const style =
    started.get(key) ?? (isStyle && attempt(() => new CslStyle(citeproc, { xml, lang: tag, locale }, settings.limits)))
  if (!style) return 'which is no style that citeproc can read. Download it again'
  started.set(key, style)
  return style
}

function read(file: string, context: CitationContext): { xml: string; started: Map<string, Style> } {
  return xmlFiles.get(file, context, (xml) => ({ xml, started: new Map() }))
}

/** CSL names its locales with a region: `de-DE`. */
function dialectOf(lang: string): string {
  const locale = attempt(() => new Intl.Locale(lang).maximize())
  return locale?.region ? `${locale.language}-${locale.region}` : 'en-US'
}

/** citeproc throws strings and errors that say nothing to an author. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (thrown) {
    if (isMessage(thrown)) throw thrown
    return undefined
  }
}
