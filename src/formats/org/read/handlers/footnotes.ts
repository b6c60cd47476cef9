import type { Element } from 'hast'
import { element, footnote, text } from '../../../../core/tree/build.ts'
import { mark } from '../../../../core/tree/marks.ts'
import type { FootnoteDefinition } from '../../parse/element-types.ts'
import type { FootnoteReference } from '../../parse/object-types.ts'
import { trimmed } from './shapes.ts'
import type { Handlers, Note, Result, State } from './state.ts'

export const footnoteHandlers = {
  'footnote-reference': (node, state) => {
    if (!state.options.isOn('f')) return undefined
    return node.label === undefined ? footnote(trimmed(state.all(node.children))) : labelled(node, node.label, state)
  },
  'footnote-definition': () => undefined,
} satisfies Handlers

/** Each file has its own labels, so that included chapters can all begin at 1. */
export function indexFootnotes(definitions: FootnoteDefinition[]): Map<string, Note> {
  const notes = new Map<string, Note>()
  for (const definition of definitions) {
    const { label, position } = definition
    const note = { key: `[fn:${label}] ${notes.size}`, definition }
    for (const key of [keyInFile(label, position?.file), label]) if (!notes.has(key)) notes.set(key, note)
  }
  return notes
}

function keyInFile(label: string, file = ''): string {
  return `${label} ${file}`
}

function labelled(node: FootnoteReference, label: string, state: State): Result {
  const { footnotes } = state
  const key = keyInFile(label, node.position?.file)
  const known = footnotes.get(key) ?? (node.inline ? undefined : footnotes.get(label))
  const note: Note = known ?? { key: `[fn:${label}] ${footnotes.size}` }
  footnotes.set(key, note)

  const isFirstCall = !note.element
  note.element ??= mark(footnote([]), { localNames: [note.key], idHint: `fn-${label}` })
  const definesNow = node.inline && !note.definition
  if (definesNow) note.definition = node
  if (note.definition && (isFirstCall || definesNow))
    note.element.children = trimmed(state.all(note.definition.children))
  const call = isFirstCall ? note.element : mark(element('span'), { footnoteCall: note.key })
  // An inline definition may still follow.
  if (!note.definition) state.atEnd.push(() => note.definition ?? reportUndefined(call, node, state))
  return call
}

function reportUndefined(call: Element, { label, position }: FootnoteReference, state: State): void {
  state.context.warn(
    'unresolved-reference',
    `There is no footnote \`${label}\`. Define it, or correct its label`,
    position,
  )
  delete call.data
  Object.assign(call, element('sup', { className: ['recto-unresolved'] }, [text(`[${label}]`)]))
}
