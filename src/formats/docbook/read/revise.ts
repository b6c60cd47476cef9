import type { Element } from 'hast'
import { element } from '../../../core/tree/build.ts'
import { isElement } from '../../../core/tree/walk.ts'
import type { XmlParser } from '../../../xml/index.ts'
import { isXInclude } from '../../../xml/namespaces.ts'
import type { Change } from '../../../xml/revision.ts'
import type { Revise } from '../../reader.ts'
import type { DocbookContext } from '../options.ts'
import { type BuiltIn, Conversion, type Means } from './conversion.ts'
import type { DocbookElement } from './handler.ts'
import { SECTIONING } from './handlers/structure/sections.ts'
import { profileConditions, pruned } from './profile.ts'
import { child, children, elementsOf, INFO, is, names, VERBATIM, walkSource } from './source.ts'

const CALLOUTS = names('co areaspec')

/** Follows a change to one file of a document, which `whole` has converted, by converting only the sections around it. */
export function reviserFor(parser: XmlParser, whole: Conversion, means: Means): Revise {
  return (file, own) => {
    const context = { ...whole.context, ...own }
    const revision = parser.revise(file, context)
    if (!revision) return undefined
    const sections = [...new Set(revision.changes.map(sectionOf))].map((section) => section && locate(section, whole))
    if (!sections.every((section) => section !== undefined)) return undefined

    const convertAll = (): Converted[] => sections.map((section) => convertAlone(section, whole, context, means))
    const before = convertAll()
    revision.apply()
    const after = convertAll()
    const states = [whole, ...[...before, ...after].map(({ state }) => state)]
    if (!revision.changes.every((change) => isLocal(change, states, whole))) return undefined
    const rewrites = before.map(({ result }, index) => ({ before: result, after: after[index]?.result }))
    return rewrites.every(
      (rewrite): rewrite is Record<'before' | 'after', Element> => !!rewrite.before && !!rewrite.after,
    )
      ? rewrites
      : undefined
  }
}

function sectionOf({ path }: Change): DocbookElement | undefined {
  return path.findLast((node) => is(node, SECTIONING))
}

interface Located {
  /** As its file has it, before XInclude. */
  written: DocbookElement
  /** As the document has it, after the sections around it. */
  lineage: DocbookElement[]
}

/** Nothing where a user's handler is at work around the section, as that may make anything of it. */
function locate(written: DocbookElement, { root, context }: Conversion): Located | undefined {
  const search = (node: DocbookElement): DocbookElement[] | undefined => {
    if (node.position === written.position) return [node]
    if (Object.hasOwn(context.settings.handlers, node.localName)) return undefined
    for (const inner of elementsOf(node)) {
      const lineage = is(inner, SECTIONING) ? search(inner) : undefined
      if (lineage) return [node, ...lineage]
    }
    return undefined
  }
  const lineage = search(root)
  return lineage && lineage.length > 1 ? { written, lineage } : undefined
}

interface Converted {
  state: Conversion
  result: Element | undefined
}

function convertAlone(
  { written, lineage }: Located,
  whole: Conversion,
  context: DocbookContext,
  means: Means,
): Converted {
  const section = pruned(
    { ...written, ...lineage.at(-1), children: written.children },
    profileConditions(context.settings.profile),
  )
  const leftEmpty: BuiltIn = (state, node) => {
    state.omit([...node.children, ...children(child(node, INFO), 'title')])
    return element('section')
  }
  const builtInFor = (node: DocbookElement): BuiltIn =>
    node !== section && (is(node, SECTIONING) || isXInclude(node, 'include')) ? leftEmpty : means.builtInFor(node)
  const state = new Conversion(whole.root, context, { ...means, builtInFor, survey: whole.survey })
  state.stack.push(...lineage.slice(0, -1))
  const [result, further] = state.one(section)
  return { state, result: isElement(result) && !further ? result : undefined }
}

/** Whether nothing outside its section can tell of a change, as an index does of a term. */
function isLocal(change: Change, states: Conversion[], { survey }: Conversion): boolean {
  const { path, removed, added } = change
  const replaced = [...removed, ...added].filter((node) => node.type === 'element')
  for (const node of [...replaced]) walkSource(node, (inner) => replaced.push(inner))
  const around = path.slice(path.findLastIndex((node) => is(node, SECTIONING)) + 1)
  const isEntangled = ({ position, attributes }: DocbookElement): boolean =>
    states.some(({ entangled }) => entangled.has(position)) || 'xml:base' in attributes
  // Callouts are counted from one listing to the next.
  const movesCallouts =
    replaced.some((node) => is(node, VERBATIM)) && survey.calloutParts.some((node) => is(node, CALLOUTS))
  const isInstructed = [...removed, ...added].some(({ type }) => type === 'instruction')
  const isElsewhere = replaced.some((node) => node.position?.file !== path[0]?.position?.file)
  return ![...around, ...replaced].some(isEntangled) && !movesCallouts && !isInstructed && !isElsewhere
}
