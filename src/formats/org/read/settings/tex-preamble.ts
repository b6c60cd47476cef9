import type { Keywords } from './keywords.ts'

const DEFINITION = /\\(?:(?:new|renew|provide)command|DeclareMathOperator|def)(?![a-zA-Z])/g

/** The definitions of commands in `#+LATEX_HEADER`. The rest of it, such as packages, is of use only to LaTeX. */
export function texPreambleIn(keywords: Keywords): string {
  const lines = [...keywords.values('LATEX_HEADER'), ...keywords.values('LATEX_HEADER_EXTRA')]
  const header = lines.map((line) => line.replace(/(?<!\\)%.*/s, '')).join('\n')
  const definitions: string[] = []
  let end = 0
  for (const { index } of header.matchAll(DEFINITION)) {
    if (index < end) continue
    end = definitionEnd(header, index)
    definitions.push(header.slice(index, end))
  }
  return definitions.join('\n')
}

/** A definition ends with its body: the first group in braces that is not the name of the command. */
function definitionEnd(header: string, start: number): number {
  let groupsLeft = /^\\[a-zA-Z]+\*?\s*\{/.test(header.slice(start, start + 40)) ? 2 : 1
  for (let index = start, depth = 0; index < header.length; index += 1) {
    if (header[index] === '\\') index += 1
    else if (header[index] === '{') depth += 1
    else if (header[index] === '}' && --depth === 0 && --groupsLeft === 0) return index + 1
  }
  return header.length
}
