import { parseBraces } from '../read/braces.ts'

const FENCE = String.raw`^[ \t>]*(?<fence>\x60{3,}|~{3,})[^\x60\n]*\n[\s\S]*?(?:^[ \t>]*\k<fence>[\x60~]*[ \t]*$|(?![\s\S]))`
const CODE_SPAN = String.raw`(?<ticks>\x60+)(?:[^\n]|\n(?![ \t]*\n))*?(?<!\x60)\k<ticks>(?!\x60)`
const MATH = String.raw`\$\$[^$]+\$\$|\$(?![\s$])(?:\\.|[^$\x60\n\\])+(?<!\s)\$(?!\d)`
const MODULE = String.raw`^(?:import|export)[ \t{*](?:[^\n]|\n(?![ \t]*\n[^\s})\]]))*`
/** What is passed over comes first, as braces and angle brackets mean nothing in it. */
const NEXT = String.raw`\\\{(?<escaped>[^{}\n]*?)\\?\}|\\.|${FENCE}|${CODE_SPAN}|${MATH}|(?<module>${MODULE})|(?<tag></?(?:[A-Za-z][\w.:-]*(?=[\s/>])|(?=>)))|(?<brace>\{)`
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\/\*[\s\S]*?\*\//y

export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ')
}

/** MDX as Markdown of the same length. Its imports, expressions and most tags are blank. */
export function withoutCode(source: string): string {
  const next = new RegExp(NEXT, 'gm')
  const openTags: boolean[] = []
  let text = ''
  for (let match = next.exec(source); match; match = next.exec(source)) {
    const { escaped, module, tag, brace } = match.groups ?? {}
    // An editor that knows only MDX wants the braces of attributes escaped.
    if (escaped && parseBraces(escaped))
      text += `${source.slice(text.length, match.index)}{${escaped.padEnd(match[0].length - 2)}}`
    if (!module && !tag && !brace) continue
    if (!module) next.lastIndex = endOf(source, match.index, tag ? '>' : '}') ?? source.length
    const code = source.slice(match.index, next.lastIndex)
    const isAttributes = brace && parseBraces(code.slice(1, -1)) !== undefined
    const isHtml = tag && isKept(code, openTags)
    text += source.slice(text.length, match.index) + (isAttributes ? code : isHtml ? plainTag(code) : blank(code))
  }
  return text + source.slice(text.length)
}

/** Markdown goes on inside a tag of MDX, and not inside one of HTML, so only the tags that we read stay. */
function isKept(tag: string, open: boolean[]): boolean {
  if (tag.startsWith('</')) return open.pop() ?? false
  if (tag.endsWith('/>')) return tag.startsWith('<img')
  const isRead = /^<(?:(?:figure|figcaption|table|caption|a)[\s>]|[a-z][a-z\d]*\s[^>]*\bid=["'])/.test(tag)
  open.push(isRead)
  return isRead
}

function plainTag(tag: string): string {
  let text = ''
  for (const { index } of tag.matchAll(/(?:[\w:-]+=)?\{/g)) {
    if (index < text.length) continue
    text += tag.slice(text.length, index) + blank(tag.slice(index, endOf(tag, tag.indexOf('{', index), '}')))
  }
  return text + tag.slice(text.length)
}

/** The offset after the character that ends a tag or an expression, outside strings and inner braces. */
function endOf(source: string, start: number, closing: string): number | undefined {
  let depth = 0
  for (let index = start; index < source.length; index += 1) {
    STRING.lastIndex = index
    const character = source[index]
    if (STRING.test(source)) index = STRING.lastIndex - 1
    else if (character === '{') depth += 1
    else if (character === '}') depth -= 1
    if (character === closing && depth <= 0) return index + 1
  }
  return undefined
}
