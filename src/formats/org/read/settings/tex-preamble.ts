import { splitDefinitions } from '../../../../transforms/math/definitions.ts'
import type { Keywords } from './keywords.ts'

const HEADERS = ['LATEX_HEADER', 'LATEX_HEADER_EXTRA', 'LATEX']

/** The definitions of commands in what a document holds for LaTeX. The rest, such as packages, is of no use here. */
export function texPreambleIn(keywords: Keywords, snippets: string[]): string {
  const tex = [...HEADERS.flatMap((key) => keywords.values(key)), ...snippets].join('\n')
  const parts = splitDefinitions(tex.replace(/\\.|%.*/g, (token) => (token.startsWith('%') ? '' : token)))
  return parts.flatMap((part) => (typeof part === 'string' ? [] : part.source)).join('\n')
}
