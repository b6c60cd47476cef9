import type { DocbookElement } from '../handler.ts'
import { type Conditions, meets, pruned } from '../profile.ts'
import { attribute, child, children, INFO, is, names, type SourceNode, sourceId, sourceLang } from '../source.ts'
import { factsOf, mergedInfo, movedChildren, renamed, TITLES, withoutTitles, withTitlesAsHeadings } from './info.ts'
import { filtersIn, propertyOf } from './modules.ts'
import type { Resources } from './resources.ts'

/** The children of a module that steer it or describe it. Any others, such as an `index`, are content. */
const DIRECTIVES = new Set([...INFO, ...TITLES, ...names('output filterin filterout merge revhistory description')])
const HEAD = new Set([...INFO, ...TITLES])
/** The attributes that a module hands on to the element that it makes. */
const INHERITED = ['xml:lang', 'dir', 'role', 'label', 'status', 'xreflabel', 'revisionflag']

interface Scope {
  structure: DocbookElement
  resources: Resources
  filters: Conditions
}

/** The document that a `structure` describes, unless it is left out. Topics keep the positions of their own files. */
export function assemble(structure: DocbookElement, resources: Resources): DocbookElement | undefined {
  return realise(structure, { structure, resources, filters: new Map() }).find((node) => node.type === 'element')
}

function realise(module: DocbookElement, outer: Scope): SourceNode[] {
  const { structure, resources } = outer
  const isSet = (name: string): boolean => /^(?:true|yes|1)$/.test(propertyOf(module, name, structure) ?? '')
  if (isSet('suppress') || !meets(module, outer.filters)) return []
  const scope = { ...outer, filters: filtersIn(module, outer.filters) }
  if (attribute(module, 'resourceref') === undefined) return [elementFor(module, undefined, scope)]

  const whole = resources.read(module)
  if (!whole || !meets(whole, scope.filters)) return []
  const kept = pruned(whole, scope.filters)
  const topic = isSet('omittitles') ? { ...kept, children: withoutTitles(kept.children) } : kept
  if (module === structure || !isSet('contentonly')) return [elementFor(module, topic, scope)]
  const lang = sourceLang(topic) === sourceLang(structure) ? undefined : sourceLang(topic)
  return [...movedChildren(topic, lang), ...contentOf(module, scope)]
}

function elementFor(module: DocbookElement, topic: DocbookElement | undefined, scope: Scope): DocbookElement {
  const attributes = { ...topic?.attributes }
  for (const name of INHERITED) if (module.attributes[name]) attributes[name] = module.attributes[name]
  if (sourceId(module)) attributes['xml:id'] = sourceId(module)
  const body = topic?.children.filter((node) => !is(node, HEAD)) ?? []
  const [info, inner] = [infoFor(module, topic, scope), contentOf(module, scope)]
  const content = [...info, ...body, ...(child(info[0], 'title') ? withTitlesAsHeadings(inner) : inner)]
  return renamed({ ...(topic ?? module), attributes, children: content }, nameFor(module, topic, scope))
}

function nameFor(module: DocbookElement, topic: DocbookElement | undefined, { structure }: Scope): string {
  const renderas = propertyOf(module, 'renderas', structure)?.replace(/^.*:/, '')
  if (renderas) return renderas
  if (module === structure) return topic?.localName ?? 'book'
  return topic && !is(topic, 'topic') ? topic.localName : 'section'
}

/** A module's own `info` is about the module. Its titles serve only where nothing else has any. */
function infoFor(module: DocbookElement, topic: DocbookElement | undefined, scope: Scope): DocbookElement[] {
  const merge = child(module, 'merge')
  const shared = merge && attribute(merge, 'resourceref') !== undefined ? scope.resources.read(merge) : undefined
  const layers = [merge, shared].map((node) => factsOf(node && pruned(node, scope.filters)))
  const ownTitles = factsOf(module).filter((node) => is(node, TITLES))
  const sources = [...children(module, 'merge'), ...children(topic, INFO), { ...(topic ?? module), attributes: {} }]
  return mergedInfo([...layers, factsOf(topic), ownTitles], sources)
}

function contentOf(module: DocbookElement, scope: Scope): SourceNode[] {
  return movedChildren(module).flatMap((node) => {
    if (node.type !== 'element') return [node]
    if (is(node, 'module')) return realise(node, scope)
    return is(node, DIRECTIVES) || !meets(node, scope.filters) ? [] : [pruned(node, scope.filters)]
  })
}
