import type { Attributes, Element, ElementContent } from 'xast'
import type { Warn } from '../../core/messages/message.ts'
import { altered } from '../altered.ts'
import { withAttributes } from '../start-tag.ts'

const FIXUPS = ['none', 'suffix', 'auto'] as const
const LINK_SCOPES = ['user', 'local', 'near', 'global'] as const
const SPENT: Attributes = { 'trans:idfixup': undefined, 'trans:suffix': undefined, 'trans:linkscope': undefined }

/** An element, with the settings that hold in it. */
interface Region {
  element: Element | undefined
  parent: Region | undefined
  children: (Region | ElementContent)[]
  suffix: string
  isAuto: boolean
  linkScope: (typeof LINK_SCOPES)[number]
  /** The element's id after the fix-up. */
  id: string | undefined
  /** By the id as written, the first element in the region that has it. */
  ids: Map<string, Region> | undefined
}

/**
 * Applies the attributes of DocBook Transclusion, which give each copy of a module its own ids and keep its links
 * inside it. `references` names the attributes that hold ids.
 */
export function fixUpIds(nodes: ElementContent[], references: readonly string[], warn: Warn): ElementContent[] {
  const top = regionOf(undefined, undefined, warn)
  const named: Region[] = []
  const survey = (node: ElementContent, parent: Region): Region | ElementContent => {
    if (node.type !== 'element') return node
    const region = regionOf(node, parent, warn)
    const id = node.attributes[idNameOf(node)]
    if (id) named.push(register(region, id))
    region.children = node.children.map((child) => survey(child, region))
    return region
  }
  const regions = nodes.map((node) => survey(node, top))
  makeUnique(named)
  return regions.map((region) => rebuild(region, top, references))
}

function idNameOf({ attributes }: Element): string {
  return 'xml:id' in attributes ? 'xml:id' : 'id'
}

function regionOf(element: Element | undefined, parent: Region | undefined, warn: Warn): Region {
  const choice = <Value extends string>(name: string, values: readonly Value[]): Value | undefined => {
    const written = element?.attributes[name]
    const value = values.find((candidate) => candidate === written)
    if (written && !value)
      warn('bad-include', `\`${name}="${written}"\` is unknown. Use one of ${values.join(', ')}`, element?.position)
    return value
  }
  const fixup = choice('trans:idfixup', FIXUPS)
  const own = fixup === 'suffix' ? element?.attributes['trans:suffix'] : ''
  if (own === undefined)
    warn('bad-include', '`trans:idfixup="suffix"` has no suffix to add. Give it in `trans:suffix`', element?.position)
  return {
    element,
    parent,
    children: [],
    suffix: fixup === 'none' ? '' : (parent?.suffix ?? '') + (own ?? ''),
    isAuto: fixup === 'auto' || (fixup !== 'none' && parent?.isAuto === true),
    linkScope: choice('trans:linkscope', LINK_SCOPES) ?? parent?.linkScope ?? 'near',
    id: undefined,
    ids: undefined,
  }
}

function register(region: Region, id: string): Region {
  region.id = id + region.suffix
  for (let outer: Region | undefined = region; outer && !outer.ids?.has(id); outer = outer.parent) {
    outer.ids ??= new Map()
    outer.ids.set(id, region)
  }
  return region
}

/** `auto` changes only the ids that would clash, so that the others keep their URLs. */
function makeUnique(named: Region[]): void {
  const written = new Set(named.map(({ id }) => id))
  const counts = new Map(named.filter(({ isAuto }) => !isAuto).map(({ id }) => [id, 1]))
  for (const region of named.filter(({ isAuto }) => isAuto)) {
    const { id } = region
    let count = (counts.get(id) ?? 0) + 1
    while (count > 1 && written.has(`${id}---${count}`)) count += 1
    counts.set(id, count)
    if (count > 1) region.id = `${id}---${count}`
  }
}

function rebuild(region: Region | ElementContent, top: Region, references: readonly string[]): ElementContent {
  if ('type' in region) return region
  const element = region.element as Element
  const changes: Attributes = { ...SPENT, [idNameOf(element)]: region.id }
  const target = (id: string): string => targetOf(id, region, top)
  for (const name of references) changes[name] = element.attributes[name]?.replace(/\S+/g, target)
  const href = element.attributes['xlink:href']
  if (href?.startsWith('#')) changes['xlink:href'] = `#${target(href.slice(1))}`
  const children = region.children.map((child) => rebuild(child, top, references))
  return withAttributes(altered(element, { children }), changes)
}

function targetOf(id: string, from: Region, top: Region): string {
  const { linkScope, suffix, isAuto } = from
  if (linkScope === 'user') return id
  if (linkScope === 'local' && !isAuto) return id + suffix
  let region: Region | undefined = linkScope === 'global' ? top : from
  while (region && !region.ids?.has(id)) region = region.parent
  return region?.ids?.get(id)?.id ?? id
}
