import type { Lines } from './lines.ts'

/** What begins at a line, where that is more than text. */
export type Kind =
  | 'babel-call'
  | 'block'
  | 'clock'
  | 'comment'
  | 'diary-sexp'
  | 'drawer'
  | 'dynamic-block'
  | 'fixed-width'
  | 'footnote-definition'
  | 'horizontal-rule'
  | 'inlinetask'
  | 'keyword'
  | 'latex-environment'
  | 'plain-list'
  | 'table'
  | 'table.el'

export const BLOCK = /^#\+begin_(\S+)(.*)/is
export const DYNAMIC_BLOCK = /^#\+begin:[ \t]+(\S+)(.*)/is
export const DRAWER = /^:([\w\P{ASCII}-]+):[ \t]*$/u
export const FOOTNOTE = /^\[fn:([\w\P{ASCII}-]+)\]/u
export const KEYWORD = /^#\+(?:(caption|results)\[(.*?)\]|(\S+?)):[ \t]*/is
export const BULLET = /^(?:[-+*]|\d+[.)])(?=[ \t]|$)/
export const COMMENT = /^#(?:[ \t]|$)/
export const FIXED_WIDTH = /^:(?: |$)/
export const STARS = /^\*+(?= )/
const ENVIRONMENT = /^\\begin\{([a-z\d*]+)\}/i
const GRID_RULE = /^\+-[-+]*\+[ \t]*$/

/** `end` is the first line that the element cannot reach. */
export function kindAt(lines: Lines, line: number, end: number): Kind | undefined {
  const content = lines.content(line)
  switch (content[0]) {
    case '#':
      return hashKind(lines, line, end)
    case ':':
      if (FIXED_WIDTH.test(content)) return 'fixed-width'
      return closingLine(lines, line, end) === undefined ? undefined : 'drawer'
    case '\\':
      return environmentEnd(lines, line, end) === undefined ? undefined : 'latex-environment'
    case '|':
      return 'table'
    case '[':
      return FOOTNOTE.test(lines.at(line)) ? 'footnote-definition' : undefined
    case '%':
      return lines.at(line).startsWith('%%(') ? 'diary-sexp' : undefined
    case 'C':
    case 'c':
      return /^clock:[ \t]*(?:\[\d|=>)/i.test(content) ? 'clock' : undefined
    case '*':
      if (STARS.test(lines.at(line))) return 'inlinetask'
      break
    case '-':
      if (/^-{5,}[ \t]*$/.test(content)) return 'horizontal-rule'
      break
    case '+':
      if (GRID_RULE.test(content) && line + 1 < end && lines.content(line + 1).startsWith('|')) return 'table.el'
  }
  return isItem(lines, line) ? 'plain-list' : undefined
}

function hashKind(lines: Lines, line: number, end: number): Kind | undefined {
  const content = lines.content(line)
  if (COMMENT.test(content)) return 'comment'
  if (closingLine(lines, line, end) !== undefined) return BLOCK.test(content) ? 'block' : 'dynamic-block'
  if (BLOCK.test(content) || DYNAMIC_BLOCK.test(content) || !KEYWORD.test(content)) return undefined
  return /^#\+call:/i.test(content) ? 'babel-call' : 'keyword'
}

export function isItem(lines: Lines, line: number): boolean {
  return BULLET.test(lines.content(line)) && lines.at(line)[0] !== '*'
}

/** The line that closes the block or drawer which opens at `line`. */
export function closingLine(lines: Lines, line: number, end: number): number | undefined {
  const closer = closerOf(lines.content(line))
  return closer === undefined ? undefined : lines.findCloser(closer, line + 1, end)
}

function closerOf(content: string): string | undefined {
  if (content[0] === ':') return DRAWER.test(content) ? ':end:' : undefined
  if (content[0] !== '#') return undefined
  const name = BLOCK.exec(content)?.[1]
  if (name !== undefined) return `#+end_${name}`
  return DYNAMIC_BLOCK.test(content) ? '#+end:' : undefined
}

/** The last line of the LaTeX environment which opens at `line`. It may be that same line. */
export function environmentEnd(lines: Lines, line: number, end: number): number | undefined {
  const name = ENVIRONMENT.exec(lines.content(line))?.[1]
  return name === undefined ? undefined : lines.findCloser(`\\end{${name}}`, line, end)
}
