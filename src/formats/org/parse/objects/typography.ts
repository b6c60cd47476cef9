import type { OrgObject } from '../object-types.ts'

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

/** One quick search that finds all that the several below do. */
const MAY_NEED_WORK = /\n[ \t]|--|\.\.\.|[\\"'\u2e80-\uffff]/

/** Sets the dashes, quotes and line ends of the objects that were parsed from `source`. */
export function typeset(objects: OrgObject[], source: string, { keepsLines, dashes, quotes }: Typography): OrgObject[] {
  if (!keepsLines && !MAY_NEED_WORK.test(source)) return objects
  const edits: Edit[] = []
  if (/\n[ \t]/.test(source)) edits.push((value) => value.replace(/\n[ \t]+/g, '\n'))
  if (!keepsLines && UNSPACED.test(source)) edits.push(joinUnspacedLines)
  if (dashes && source.search(SPECIAL_STRING) >= 0) edits.push(replaceSpecialStrings)
  if (source.includes('~\\')) edits.push(tieToReference)
  if (quotes && /["']/.test(source)) edits.push(quoter(quotes))
  const leaves = edits.length > 0 ? leavesOf(objects, []) : []
  for (const edit of edits) {
    leaves.forEach((node, index) => {
      if (node.type === 'plain-text')
        node.value = edit(node.value, seenAs(leaves[index - 1]), seenAs(leaves[index + 1]))
    })
  }
  return keepsLines ? withLineBreaks(objects) : objects
}

/** Changes a text, given the texts before and after it, which may be across markup. */
type Edit = (value: string, before: string, after: string) => string

function leavesOf(objects: OrgObject[], leaves: OrgObject[]): OrgObject[] {
  for (const node of objects) {
    if ('children' in node && node.type !== 'citation' && node.children.length > 0) leavesOf(node.children, leaves)
    else leaves.push(node)
  }
  return leaves
}

/** To the text beside it, an object other than TeX is a letter, and the end of the paragraph is a space. */
function seenAs(node: OrgObject | undefined): string {
  if (!node || node.type === 'line-break') return ' '
  return node.type === 'plain-text' || node.type === 'latex-fragment' ? node.value : 'x'
}

/** In `Figure~\ref{a}`, the tilde is TeX's no-break space. */
function tieToReference(value: string, _before: string, after: string): string {
  return value.endsWith('~') && /^\\(?:[a-z]*ref|cite)/i.test(after) ? `${value.slice(0, -1)}\u00a0` : value
}

function replaceSpecialStrings(value: string): string {
  return value.replace(SPECIAL_STRING, (written) => SPECIAL_STRINGS[written] ?? written)
}

function withLineBreaks(objects: OrgObject[]): OrgObject[] {
  return objects.flatMap((node): OrgObject[] => {
    if ('children' in node && node.type !== 'citation') node.children = withLineBreaks(node.children)
    if (node.type !== 'plain-text') return [node]
    const lines = node.value.split('\n').map((value) => ({ ...node, value }))
    return lines.flatMap((line, index) => (index > 0 ? [{ type: 'line-break' }, line] : [line]))
  })
}

function joinUnspacedLines(value: string, before: string, after: string): string {
  const lead = before.slice(-2)
  const whole = lead + value + after.slice(0, 1)
  return value.replace(/\n/g, (lineEnd, offset: number) => {
    const index = lead.length + offset
    const previous = whole.charAt(index - (LOW_SURROGATE.test(whole.charAt(index - 1)) ? 2 : 1))
    return UNSPACED.test(previous) && UNSPACED.test(whole.charAt(index + 1)) ? '' : lineEnd
  })
}

/** Makes a function that curls the quotes of each text of a paragraph in turn. */
function quoter([open, close, openInner, closeInner]: Quotes): Edit {
  let isInnerOpen = false
  return (value, before, after) =>
    value.replace(/["']/g, (mark, index: number) => {
      const [previous, next] = [value[index - 1] ?? before.slice(-1), value[index + 1] ?? after.slice(0, 1)]
      const follows = previous === '"' || previous === "'" ? /[\p{L}\p{N}]/u : /\S/
      const opens = /[\s\p{Ps}\p{Pi}\p{Pd}"']/u.test(previous) && follows.test(next)
      if (mark === '"') return opens ? open : close
      // An apostrophe, as in "it's" and "the '90s".
      if (opens ? /\d/.test(next) : !isInnerOpen || /[\p{L}\p{N}]/u.test(next)) return '’'
      isInnerOpen = opens
      return opens ? openInner : closeInner
    })
}
