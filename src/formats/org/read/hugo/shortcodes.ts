import type { Element, ElementContent } from 'hast'
import type { Position } from 'unist'
import { own } from '../../../../core/own.ts'
import { isBlock, paragraph } from '../../../../core/tree/blocks.ts'
import { altered, at, element, text } from '../../../../core/tree/build.ts'
import { isElement } from '../../../../core/tree/walk.ts'
import type { Shortcode } from '../../options.ts'
import type { GreaterBlock } from '../../parse/element-types.ts'
import { affiliatedValues } from '../../parse/walk.ts'
import { throughHook } from '../handlers/hooks.ts'
import { trimmed } from '../handlers/shapes.ts'
import type { State } from '../handlers/state.ts'
import { parsePlist, unquote } from '../settings/plist.ts'
import { refLink } from './refs.ts'

/** A tag of a shortcode that has a hook. It waits in the tree until its closing tag, if any, is known. */
export interface ShortcodeTag extends Omit<Shortcode, 'children'> {
  name: string
  closes: boolean
}

const TAG = /^\{\{[<%]\s*(?:(\/)\s*)?([\w./-]*\w)(.*?)\/?[>%]\}\}$/s
const ARGUMENT = /(?:([\w-]{1,100})=)?("(?:[^"\\]|\\.)*"|`[^`]*`|\S+)/gs

/** One `{{< … >}}`. With no hook, it shows as it is written. */
export function shortcodeTag(written: string, position: Position | undefined, state: State): ElementContent {
  const [, slash, name = '', rest = ''] = TAG.exec(written) ?? []
  if (own(state.context.settings.shortcodes, name) === undefined) {
    const link = state.hugo && refLink(written, [])
    if (!link) report(name, 'shows as it is written', position, state)
    return at(link ?? text(written), { position })
  }
  const node = at(element('span'), { position })
  state.shortcodes.set(node, { name, closes: slash === '/', ...argumentsIn(rest) })
  return node
}

/** A special block that `#+HUGO_PAIRED_SHORTCODES` names, if it has a hook. */
export function shortcodeBlock(node: GreaterBlock, state: State): ElementContent[] | undefined {
  const { name, position } = node
  if (!state.hugo?.pairedShortcodes.has(name)) return undefined
  if (own(state.context.settings.shortcodes, name) === undefined) {
    return void report(name, 'shows as a plain block', position, state)
  }
  const written = affiliatedValues(node, 'ATTR_SHORTCODE').join(' ')
  const given = written.startsWith(':')
    ? { args: [], named: Object.fromEntries(parsePlist(written)) }
    : argumentsIn(written)
  return call({ name, closes: false, ...given }, state.all(node.children), position, state)
}

/** Puts what the hooks give in place of the waiting tags. */
export function expandShortcodes(root: Element, state: State): void {
  if (state.shortcodes.size === 0) return
  const paired = new Set([...state.shortcodes.values()].flatMap(({ name, closes }) => (closes ? name : [])))
  const isHalf = (node: ElementContent | undefined): boolean =>
    !!node && paired.has(state.shortcodes.get(node)?.name ?? '')

  const expand = (node: ElementContent): ElementContent[] => {
    if (!isElement(node) || node.children.length === 0) return [node]
    const children = pairUp(node.children.flatMap(expand), state)
    // A pair may begin in one paragraph and end in another.
    const before = node.tagName === 'p' && isHalf(children[0]) ? children.splice(0, 1) : []
    const after = node.tagName === 'p' && isHalf(children.at(-1)) ? children.splice(-1) : []
    node.children = children.flatMap((child) => alone(child, state))
    if (node.tagName !== 'p') return [node]
    node.children = trimmed(node.children)
    if (!node.children.some(isBlock)) return [...before, ...(node.children.length > 0 ? [node] : []), ...after]
    const { tagName, properties, children: blocks } = paragraph(node.children)
    return [
      ...before,
      altered(node, { tagName, properties: { ...properties, ...node.properties }, children: blocks }),
      ...after,
    ]
  }
  expand(root)
}

function pairUp(nodes: ElementContent[], state: State): ElementContent[] {
  const result: ElementContent[] = []
  const open: { tag: ShortcodeTag; index: number }[] = []
  for (const node of nodes) {
    const tag = state.shortcodes.get(node)
    const depth = tag?.closes ? open.findLastIndex((opener) => opener.tag.name === tag.name) : -1
    const [opener] = depth < 0 ? [] : open.splice(depth)
    if (tag && !tag.closes) open.push({ tag, index: result.length })
    if (open.length > state.syntax.nesting) open.shift()
    if (!opener) {
      result.push(node)
      continue
    }
    const [first, ...inner] = result.splice(opener.index)
    const children = trimmed(inner.flatMap((child) => alone(child, state)))
    for (const child of call(opener.tag, children, first?.position, state)) result.push(child)
  }
  return result
}

function alone(node: ElementContent, state: State): ElementContent[] {
  const tag = state.shortcodes.get(node)
  return !tag ? [node] : tag.closes ? [] : call(tag, [], node.position, state)
}

function call(
  tag: ShortcodeTag,
  children: ElementContent[],
  position: Position | undefined,
  state: State,
): ElementContent[] {
  const { name, args, named } = tag
  const hook = own(state.context.settings.shortcodes, name) ?? ''
  const given = {
    option: `shortcodes.${name}`,
    args: args.length > 0 ? args : Object.values(named),
    position,
    children,
  }
  return throughHook(typeof hook === 'string' ? hook : () => hook({ args, named, children }), given, state)
}

function argumentsIn(written: string): Pick<Shortcode, 'args' | 'named'> {
  const all = [...written.matchAll(ARGUMENT)].map(([, key, value = '']) => {
    return [key, /^`.*`$/s.test(value) ? value.slice(1, -1) : unquote(value)] as const
  })
  const named = Object.fromEntries(all.filter(([key]) => key !== undefined))
  return { args: all.flatMap(([key, value]) => (key === undefined ? value : [])), named }
}

function report(name: string, result: string, position: Position | undefined, { context }: State): void {
  if (!context.isNew(`{{<${name}>}}`)) return
  const fix = 'Say what it stands for in the `shortcodes` option'
  context.warn('hugo-shortcode', `The Hugo shortcode \`${name}\` ${result}. ${fix}`, position, 'advice')
}
