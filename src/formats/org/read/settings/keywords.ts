import type { Keyword } from '../../parse/element-types.ts'
import type { PlainText } from '../../parse/object-types.ts'
import { between, plainText } from '../../parse/positions.ts'

/** The keywords of a document, with those of its setup files and includes, in order. */
export class Keywords {
  readonly all: Keyword[]
  readonly #byKey = new Map<string, Keyword[]>()
  readonly #texts = new Map<string, string>()

  constructor(all: Keyword[]) {
    this.all = all
    for (const keyword of all) {
      const same = this.#byKey.get(keyword.key)
      if (same) same.push(keyword)
      else this.#byKey.set(keyword.key, [keyword])
    }
  }

  get keys(): Iterable<string> {
    return this.#byKey.keys()
  }

  get(key: string): Keyword[] {
    return this.#byKey.get(key) ?? []
  }

  values(key: string): string[] {
    return this.get(key).map(({ value }) => value)
  }

  last(key: string): string | undefined {
    return this.get(key).at(-1)?.value || undefined
  }

  /** The values as one text to parse, as for a title of several lines. */
  text(key: string): PlainText {
    const [first] = this.get(key)
    const value = this.#texts.get(key) ?? this.values(key).join(' ').trim()
    this.#texts.set(key, value)
    return plainText(value, first && valuePosition(first))
  }
}

export function valuePosition({ value, position }: Keyword): PlainText['position'] {
  if (!position) return undefined
  const { line, column, offset = 0 } = position.end
  return between({ line, column: column - value.length, offset: offset - value.length }, position.end, position.file)
}

/** Wherever these stand in a file of posts, they hold for all. Any other keyword in a post is that post's own. */
export const DEFINITIONS =
  /^(?:MACRO|LINK|SETUPFILE|TAGS|BIBLIOGRAPHY|CITE_EXPORT|HUGO_BASE_DIR|LATEX_HEADER\w*|\w*TODO|\w*EXCLUDE_TAGS)$/
/** These hold from a loose note or a private heading too, whose other keywords are as private as its text. */
export const SETTINGS = /^(?:OPTIONS|PROPERTY|FILETAGS|AUTHOR|LANGUAGE|LATEX|\w*SELECT_TAGS|HUGO_\w+)$/

/** The lines of these add up, where those of others make one value. */
const CUMULATIVE = /^(?:OPTIONS|MACRO|LINK|PROPERTY|TAGS|BIBLIOGRAPHY|LATEX\w*|\w*TODO|\w*EXCLUDE_TAGS)$/

/** The keywords of a wider scope, such as the site, under those of a narrower one, which win. */
export function layered(wider: Keyword[], narrower: Keyword[]): Keyword[] {
  const settled = new Set(narrower.map(({ key }) => key).filter((key) => !CUMULATIVE.test(key)))
  return [...wider.filter(({ key }) => !settled.has(key)), ...narrower]
}
