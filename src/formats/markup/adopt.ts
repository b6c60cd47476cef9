import type { Element, ElementContent, Root } from 'hast'
import { attributes, splitTokens } from '../../core/tree/attributes.ts'
import { container, documentTree, heading, text } from '../../core/tree/build.ts'
import { IndexedTree } from '../../core/tree/indexed-tree.ts'
import { firstContent, isContainer } from '../../core/tree/structure.ts'
import { plainText } from '../../core/tree/titles.ts'
import { childElements, foldSpace, isBlank, isElement, walk } from '../../core/tree/walk.ts'
import { dissolveWrappers } from '../../transforms/wrappers.ts'
import type { Metadata, Reading } from '../reader.ts'
import { isAriaRole } from './aria-roles.ts'
import { markLinks } from './links.ts'
import { buildSections } from './sections.ts'

/** Makes a reading of HTML as authors write it: flat headings, plain links, and `role` for DocBook's roles. */
export function adoptMarkup(content: ElementContent[], metadata: Metadata, file: string): Reading {
  const root = containerFor(content)
  const tree: Root = documentTree(root)
  walk(tree, (node) => {
    if (node.position) node.position.file = file
    adoptRoles(node)
    if (node.tagName === 'pre') adoptLanguage(node)
  })
  // A wrapper around a heading must be gone before the heading can begin a section.
  dissolveWrappers(new IndexedTree(tree))
  const title = placeTitle(root, metadata.title)
  if (metadata.lang) root.properties.lang ??= metadata.lang
  buildSections(root)
  markLinks(root)
  return { tree, metadata: { ...metadata, ...(title !== undefined && { title }) } }
}

/** Recto's own output has a container already, which a title may precede. */
function containerFor(content: ElementContent[]): Element {
  const [last, ...before] = content.filter((node) => !isBlank(node)).reverse()
  if (!isElement(last) || !isContainer(last) || !before.every((node) => isElement(node, 'h1')))
    return container(content)
  last.children.unshift(...before)
  return last
}

function adoptRoles(node: Element): void {
  if (node.properties.role === undefined) return
  const view = attributes(node)
  const tokens = splitTokens(view.get('role') ?? '')
  view.roles.add(...tokens.filter((token) => !isAriaRole(token)))
  view.set('role', tokens.filter(isAriaRole).join(' ') || undefined)
}

function adoptLanguage(pre: Element): void {
  const classes = [pre, ...childElements(pre)].flatMap((node) => [...attributes(node).classes])
  const language = classes.find((name) => name.startsWith('language-'))?.slice('language-'.length)
  if (language) pre.properties.dataLanguage ??= language
}

/** An `h1` that opens the document, and is its only one, is its title. Returns the title. */
function placeTitle(root: Element, declared: string | undefined): string | undefined {
  const first = firstContent(root)
  const isOnlyH1 = childElements(root).filter((node) => node.tagName === 'h1').length === 1
  const written = isElement(first, 'h1') && isOnlyH1 ? plainText(first.children) : undefined
  if (written !== undefined && (declared === undefined || foldSpace(declared).includes(written))) return written
  // Without a title before it, a first `h1` among several would pass for one.
  if (declared !== undefined || isElement(first, 'h1'))
    root.children.unshift(heading(0, declared ? [text(declared)] : []))
  return declared
}
