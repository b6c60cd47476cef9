import { plainText as wordsOf } from '../../../../core/tree/titles.ts'
import type { OrgObject, PlainText } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import type { State } from '../handlers/state.ts'

export function isYes(value: string | undefined): boolean {
  return !!value && !/^"?(?:nil|false|no)"?$/i.test(value)
}

/** The words of an Org text, without its markup. */
export function asText(raw: PlainText, state: State): string {
  return wordsOf(state.all(state.parse(raw, 'keyword').flatMap(forPlainText)))
}

function forPlainText(node: OrgObject): OrgObject[] {
  if (node.type === 'footnote-reference') return []
  // Plain text cannot lower "case" in "snake_case", so it keeps the mark.
  if ((node.type === 'subscript' || node.type === 'superscript') && !node.braced) {
    return [plainText(node.type === 'subscript' ? '_' : '^'), ...node.children]
  }
  return [node]
}
