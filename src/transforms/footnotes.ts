import type { Element, ElementContent, Parents, Root, RootContent } from 'hast'
import { budget } from '../core/limits.ts'
import { attributes, idOf } from '../core/tree/attributes.ts'
import { wrapInlineRuns } from '../core/tree/blocks.ts'
import { at, element, text } from '../core/tree/build.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { mark, marksOf, replaceMarks } from '../core/tree/marks.ts'
import { containersOf, langOf } from '../core/tree/structure.ts'
import { fragment } from '../core/tree/url.ts'
import { clone, costOf, isElement, walk } from '../core/tree/walk.ts'
import { wordingFor } from '../references/wording.ts'
import type { StepContext } from './step.ts'

/** Numbers the footnotes of each page from 1. A page that calls a note of another page gets a copy. */
export function numberFootnotes(tree: Root, { settings, warn }: StepContext): void {
  const spend = budget('Repeating footnotes on further pages', 'repetition', settings.limits)
  const pages = containersOf(tree).map(footnotesIn)
  const byKey = new Map<string, Element>()
  for (const note of pages.flat()) for (const key of keysOf(note)) if (!byKey.has(key)) byKey.set(key, note)

  for (const nodes of pages) {
    const onPage = new Set(nodes)
    const numbers = new Map<Element, string>()
    for (const node of nodes) {
      const key = marksOf(node).footnoteCall
      const note = key === undefined ? node : byKey.get(key)
      if (!note) {
        warn('unresolved-reference', `There is no footnote \`${key}\`. Define it, or correct its name`, node.position)
        continue
      }
      if (!onPage.has(note)) {
        spend(costOf(note.children), node.position)
        repeat(note, node)
      }
      onPage.add(note)
      const number = numbers.get(note) ?? String(numbers.size + 1)
      numbers.set(note, number)
      mark(node, { number })
    }
  }
}

function footnotesIn(page: Element): Element[] {
  const found: Element[] = []
  walk(page, (node) => {
    if (isNoteOrCall(node)) found.push(node)
  })
  return found
}

export function isNoteOrCall(node: Element): boolean {
  const { footnote, footnoteCall } = marksOf(node)
  return footnote === true || footnoteCall !== undefined
}

function keysOf(node: Element): string[] {
  const { footnote, names = [], localNames = [] } = marksOf(node)
  const id = idOf(node)
  return footnote ? [...(id === undefined ? [] : [id]), ...names, ...localNames] : []
}

/** Turns a call into a copy of the note. */
function repeat(note: Element, call: Element): void {
  call.children = note.children.map(clone)
  walk(call, (node) => {
    const { names: _names, localNames: _localNames, ...marks } = marksOf(node)
    delete node.properties.id
    replaceMarks(node, marks)
  })
  call.properties.id ??= `${idOf(note)}--again`
  replaceMarks(call, { footnote: true, generatedId: true })
}

/** Moves the footnotes of each page to its foot, and links calls and notes both ways. */
export function placeFootnotes(tree: IndexedTree, { settings }: StepContext): void {
  if (!tree.elements.some(isNoteOrCall)) return
  tree.changed()
  for (const page of containersOf(tree.root)) {
    const nodes = footnotesIn(page)
    if (nodes.length === 0) continue
    const { words } = wordingFor(langOf(page, settings.lang), settings)
    const notes = new Map(nodes.filter((node) => marksOf(node).footnote).map((note) => [numberOf(note), note]))
    const called = new Set<string>()
    replaceCalls(page, (node) => {
      const note = notes.get(numberOf(node))
      if (!note) return element('sup', { className: ['recto-unresolved'] }, [text(marksOf(node).footnoteCall ?? '')])
      const isFirst = !called.has(numberOf(note))
      called.add(numberOf(note))
      return callTo(note, node, isFirst)
    })
    const sorted = [...notes.values()].sort((a, b) => Number(numberOf(a)) - Number(numberOf(b)))
    const list = element(
      'ol',
      {},
      sorted.map((note) => listItemFor(note, words.backToText)),
    )
    page.children.push(element('div', { className: ['recto-footnotes'] }, [list]))
  }
}

/** HTML allows no link inside another, so a call in a link goes after it. */
function replaceCalls(page: Element, replace: (node: Element) => Element): void {
  const replacements = new Map<RootContent, Element[]>()
  const parents = new Set<Parents>()
  const visit = (top: Element, afterLink: Element[] | undefined): void =>
    walk(top, (node, parent) => {
      if (isNoteOrCall(node)) {
        const call = replace(node)
        afterLink?.push(call)
        replacements.set(node, afterLink ? [] : [call])
        parents.add(parent)
        visit(node, undefined)
      } else if (node.tagName === 'a' && !afterLink) {
        const linkAndCalls = [node]
        visit(node, linkAndCalls)
        if (linkAndCalls.length > 1) parents.add(parent)
        replacements.set(node, linkAndCalls)
      } else return true
      return false
    })
  visit(page, undefined)
  for (const parent of parents) parent.children = parent.children.flatMap((child) => replacements.get(child) ?? child)
}

const numberOf = (node: Element): string => marksOf(node).number ?? ''
const noteId = (note: Element): string => idOf(note) ?? `footnote-${numberOf(note)}`
const callId = (note: Element): string => `${noteId(note)}--call`

function callTo(note: Element, node: Element, isFirst: boolean): Element {
  const link = element('a', { href: fragment(noteId(note)), id: isFirst ? callId(note) : undefined }, [
    text(numberOf(note)),
  ])
  const call = element('sup', node === note ? {} : node.properties, [link])
  attributes(call).classes.add('recto-footnote-call')
  return call
}

function listItemFor(note: Element, backToText: string): Element {
  const properties = { className: ['recto-footnote-back'], href: fragment(callId(note)), ariaLabel: backToText }
  const back: ElementContent[] = [text('\u00a0'), element('a', properties, [text('↩\ufe0e')])]
  const blocks = wrapInlineRuns(note.children)
  const last = blocks.at(-1)
  if (isElement(last, 'p')) last.children.push(...back)
  else blocks.push(element('p', {}, back))
  return at(element('li', { ...note.properties, id: noteId(note) }, blocks), note)
}
