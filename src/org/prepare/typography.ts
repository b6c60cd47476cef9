import type { OrgObject, PlainText } from '../syntax/object-types.ts'
import { walkOrg } from '../syntax/walk.ts'

/** Opening and closing marks, for a quotation and for one inside it. */
export type Quotes = readonly [string, string, string, string]

export interface Typography {
  keepsLines: boolean
  dashes: boolean
  quotes: Quotes | undefined
}

const ENGLISH: Quotes = ['“', '”', '‘', '’']
const QUOTES: [languages: string, quotes: Quotes][] = [
  ['cs de is sk sl', ['„', '“', '‚', '‘']],
  ['ca el es it', ['«', '»', '“', '”']],
  ['fr', ['«\u00a0', '\u00a0»', '“', '”']],
  ['be ru uk', ['«', '»', '„', '“']],
  ['hu pl ro', ['„', '”', '«', '»']],
  ['nb nn no', ['«', '»', '‘', '’']],
  ['da', ['»', '«', '›', '‹']],
  ['fi sv', ['”', '”', '’', '’']],
  ['ja', ['「', '」', '『', '』']],
]

export function quotesFor(lang: string): Quotes {
  const [language = ''] = lang.split('-')
  return QUOTES.find(([languages]) => languages.split(' ').includes(language))?.[1] ?? ENGLISH
}

const SPECIAL_STRINGS: Record<string, string> = { '\\-': '\u00ad', '---': '—', '--': '–', '...': '…' }
const SPECIAL_STRING = /\\-|---?(?!-)|\.\.\./g
/** Scripts that put no spaces between words, and their punctuation. */
const UNSPACED = /[\u2e80-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef\ud840-\ud888]/
const LOW_SURROGATE = /[\udc00-\udfff]/

/** Sets the dashes, quotes and line ends of the objects that were parsed from `source`. */
export function typeset(objects: OrgObject[], source: string, typography: Typography): OrgObject[] {
  const { keepsLines, quotes } = typography
  if (quotes || UNSPACED.test(source) || /\n[ \t]|\\-|--|\.\.\./.test(source)) setTexts(objects, typography)
  return keepsLines ? withLineBreaks(objects) : objects
}

function withLineBreaks(objects: OrgObject[]): OrgObject[] {
  return objects.flatMap((node): OrgObject[] => {
    if ('children' in node && node.type !== 'citation') node.children = withLineBreaks(node.children)
    if (node.type !== 'plain-text') return [node]
    const lines = node.value.split('\n').map((value) => ({ ...node, value }))
    return lines.flatMap((line, index) => (index > 0 ? [{ type: 'line-break' }, line] : [line]))
  })
}

function setTexts(objects: OrgObject[], { keepsLines, dashes, quotes }: Typography): void {
  /** What stands before and after each text, across markup. Any other object counts as a letter. */
  const pieces: (PlainText | undefined)[] = []
  walkOrg({ type: 'paragraph', children: objects }, (node) => {
    if (!('children' in node) || node.children.length === 0) pieces.push(node.type === 'plain-text' ? node : undefined)
  })
  const quote = quotes && quoter(quotes)
  const neighbour = (index: number): string => (index in pieces ? (pieces[index]?.value ?? 'x') : ' ')
  for (const [index, node] of pieces.entries()) {
    if (!node) continue
    const [before, after] = [neighbour(index - 1).slice(-2), neighbour(index + 1).slice(0, 1)]
    if (node.value.includes('\n')) node.value = joinLines(node.value, keepsLines ? undefined : [before, after])
    if (dashes) node.value = node.value.replace(SPECIAL_STRING, (written) => SPECIAL_STRINGS[written] ?? written)
    if (quote) node.value = quote(node.value, before.slice(-1), after)
  }
}

/** Drops the indentation of lines. With `around`, it also drops a line end between two CJK characters. */
function joinLines(value: string, around: [before: string, after: string] | undefined): string {
  const unindented = value.replace(/\n[ \t]+/g, '\n')
  if (!around) return unindented
  const [before, after] = around
  const whole = before + unindented + after
  if (!UNSPACED.test(whole)) return unindented
  return unindented.replace(/\n/g, (lineEnd, offset: number) => {
    const index = before.length + offset
    const previous = whole.charAt(index - (LOW_SURROGATE.test(whole.charAt(index - 1)) ? 2 : 1))
    return UNSPACED.test(previous) && UNSPACED.test(whole.charAt(index + 1)) ? '' : lineEnd
  })
}

/** Makes a function that curls the quotes of each text of a paragraph in turn. */
function quoter([open, close, openInner, closeInner]: Quotes): (
  value: string,
  before: string,
  after: string,
) => string {
  let isInnerOpen = false
  return (value, before, after) =>
    value.replace(/["']/g, (mark, index: number) => {
      const [previous, next] = [value[index - 1] ?? before, value[index + 1] ?? after]
      const follows = previous === '"' || previous === "'" ? /[\p{L}\p{N}]/u : /\S/
      const opens = /[\s\p{Ps}\p{Pi}\p{Pd}"']/u.test(previous) && follows.test(next)
      if (mark === '"') return opens ? open : close
      // An apostrophe, as in "it's" and "the '90s".
      if (opens ? /\d/.test(next) : !isInnerOpen || /[\p{L}\p{N}]/u.test(next)) return '’'
      isInnerOpen = opens
      return opens ? openInner : closeInner
    })
}
