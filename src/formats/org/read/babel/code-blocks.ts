import type { LiteralElement, OrgData, OrgElement, OrgNode, SrcBlock } from '../../parse/element-types.ts'
import { affiliatedValues, childrenWithElements, isHeading, nameOf } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import type { Properties } from '../settings/properties.ts'
import { exportsOf, type HeaderArguments, headerArguments } from './header-arguments.ts'
import { Noweb } from './noweb.ts'

/** A source block or a call, and the results that follow it. */
interface Code {
  node: OrgElement
  header: HeaderArguments
  next: OrgElement | undefined
}

interface Survey {
  code: Code[]
  /** By the name in `#+RESULTS: name`. */
  results: Map<string, OrgElement>
}

/** The languages of diagrams, whose blocks Emacs exports as their picture. */
const DRAWING = new Set(['asymptote', 'ditaa', 'dot', 'gnuplot', 'latex', 'lilypond', 'mermaid', 'mscgen', 'plantuml'])

/** Expands noweb references, and returns the code and the stored results that `:exports` hides. Nothing is run. */
export function applyHeaderArguments(tree: OrgData, scope: Properties, context: OrgContext): Set<OrgNode> {
  const { code, results } = survey(tree, scope, { code: [], results: new Map() })
  const blocks = code.filter((item): item is Code & { node: SrcBlock } => item.node.type === 'src-block')
  const noweb = new Noweb(blocks, results, context)
  const hidden = new Set<OrgNode>()
  const expanded = new Map<SrcBlock, string>()

  for (const { node, header, next } of code) {
    const stored = next ?? results.get(nameOf(node) ?? '')
    const isDrawing = node.type === 'src-block' && stored && DRAWING.has(node.language ?? '')
    const byDefault = node.type === 'babel-call' || isDrawing ? 'results' : 'code'
    const shown = exportsOf(header.get('exports') || byDefault, context.warn, node.position)
    if (stored && !shown.results) hidden.add(stored)
    if (shown.code && node.type === 'src-block') expanded.set(node, noweb.expand({ node, header }))
    else {
      hidden.add(node)
      if (stored && shown.results) passOnKeywords(node, stored)
    }
  }
  for (const [block, value] of expanded) block.value = value
  return hidden
}

function survey(parent: OrgNode, scope: Properties, found: Survey): Survey {
  const children = childrenWithElements(parent)
  children.forEach((node, index) => {
    if (node.type === 'src-block' || node.type === 'babel-call') {
      found.code.push({ node, header: headerOf(node, scope), next: resultsAfter(node, children[index + 1]) })
    }
    if (isResults(node)) {
      const [name] = affiliatedValues(node, 'RESULTS')
      if (name && !found.results.has(name)) found.results.set(name, node)
    }
    if (childrenWithElements(node).length > 0) survey(node, isHeading(node) ? scope.below(node) : scope, found)
  })
  return found
}

export function headerOf(node: SrcBlock | LiteralElement, scope: Properties): HeaderArguments {
  const lines = affiliatedValues(node, 'HEADER')
  if (node.type === 'src-block') return headerArguments(node.language, [node.parameters, ...lines], scope)
  // A call has its header arguments in brackets.
  return headerArguments(undefined, [node.value.replace(/[\][]/g, ' '), ...lines], scope)
}

/** Results with the name of some other block only happen to stand here. Those of a call bear the call. */
function resultsAfter(code: OrgElement, next: OrgNode | undefined): OrgElement | undefined {
  if (!isResults(next)) return undefined
  const [name] = affiliatedValues(next, 'RESULTS')
  return !name || name === nameOf(code) || code.type === 'babel-call' ? next : undefined
}

function isResults(node: OrgNode | undefined): node is OrgElement {
  return node !== undefined && 'affiliated' in node && affiliatedValues(node, 'RESULTS').length > 0
}

/** Results that stand in for their code take its name and caption, so that links to it find them. */
function passOnKeywords(code: OrgElement, results: OrgElement): void {
  const own = results.affiliated ?? []
  const lacks = (key: string): boolean => !own.some((keyword) => keyword.key === key)
  const wanted = ['NAME', 'CAPTION', 'ATTR_HTML'].filter(lacks)
  results.affiliated = [...(code.affiliated ?? []).filter(({ key }) => wanted.includes(key)), ...own]
}
