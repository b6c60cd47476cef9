import type { ElementContent, Properties } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { isBlock } from '../../../core/tree/blocks.ts'
import { element } from '../../../core/tree/build.ts'
import { textOf } from '../../../core/tree/walk.ts'
import { hasTokens, type Instruction, splitTokens, type TablePlace } from './tokens.ts'

/** A node of another tool's mdast, which has kinds that we do not know. */
export interface MarkdownNode {
  type: string
  value?: string
  alt?: string | null
  title?: string | null
  align?: (string | null)[] | null
  children?: MarkdownNode[]
  data?: { hName?: string; hProperties?: Properties }
}

const ELEMENT = 'rectoElement'
const tablePlaces = new WeakMap<MarkdownNode, TablePlace>()

/** A copy of a tree in which each token has been carried out. */
export function expandTokens(node: MarkdownNode): MarkdownNode {
  const copy = { ...node }
  if (node.value && hasTokens(node.value)) copy.value = spellOut(node.value, node.type === 'html')
  if (node.children) copy.children = attachCaptions(assemble(node.children.flatMap(itemsOf), copy))
  return copy
}

function itemsOf(node: MarkdownNode): (MarkdownNode | Instruction)[] {
  if (node.type === 'text' && hasTokens(node.value ?? ''))
    return splitTokens(node.value ?? '').map((part) =>
      typeof part === 'string' ? { type: 'text', value: part } : part,
    )
  if (node.type !== 'paragraph') return [expandTokens(node)]
  // A line of tokens alone opens or closes an element around other blocks.
  const line = node.children?.length === 1 && node.children[0]?.type === 'text' ? node.children.flatMap(itemsOf) : []
  const isFence = line.every((item) => 'do' in item) && line.some((item) => item.do === 'open' || item.do === 'close')
  return isFence ? line : liftBlocks(expandTokens(node))
}

function assemble(items: (MarkdownNode | Instruction)[], parent: MarkdownNode): MarkdownNode[] {
  const top: MarkdownNode[] = []
  const open: MarkdownNode[][] = []
  for (const item of items) {
    const siblings = open.at(-1) ?? top
    const last = siblings.at(-1)
    if (!('do' in item)) siblings.push(item)
    else if (item.do === 'put') siblings.push(...item.nodes.map(fromHast))
    else if (item.do === 'close') open.pop()
    else if (item.do === 'heading') addProperties(parent, item.properties)
    else if (item.do === 'open') {
      const children: MarkdownNode[] = []
      const opened = elementNode(item.tagName, item.properties, children)
      if (item.table) tablePlaces.set(opened, item.table)
      siblings.push(opened)
      open.push(children)
    } else if (item.do === 'image' && last) {
      const { alt = last.alt, ...properties } = item.properties
      addProperties(Object.assign(last, { alt }), properties)
    } else if (item.do === 'link' && last?.children)
      siblings.splice(-1, 1, elementNode(item.tagName, item.properties, last.children))
  }
  return top
}

/** A figure or an equation is written in a paragraph, where HTML allows none. */
function liftBlocks(paragraph: MarkdownNode): MarkdownNode[] {
  const isLifted = ({ type, data }: MarkdownNode): boolean =>
    type === ELEMENT && (data?.hName === 'caption' || isBlock(element(data?.hName ?? '')))
  if (!paragraph.children?.some(isLifted)) return [paragraph]
  const blocks: MarkdownNode[] = []
  for (const child of paragraph.children) {
    const last = blocks.at(-1)
    if (isLifted(child)) blocks.push(child)
    else if (last?.type === 'paragraph') last.children?.push(child)
    else if (child.type !== 'break' && child.value?.trim() !== '') blocks.push({ type: 'paragraph', children: [child] })
  }
  return blocks
}

function attachCaptions(blocks: MarkdownNode[]): MarkdownNode[] {
  const attached = new Set<MarkdownNode>()
  for (const [index, block] of blocks.entries()) {
    if (block.type === ELEMENT && block.children) block.children = attachCaptions(block.children)
    const place = tablePlaces.get(block)
    const table = place && blocks[place.side === 'before' ? index - 1 : index + 1]
    if (!place || table?.type !== 'table') continue
    Object.assign(table, elementNode('table', place.properties, [block, ...rowGroupsOf(table)]))
    attached.add(block)
  }
  return blocks.filter((block) => !attached.has(block))
}

/** mdast's table has no room for a caption, so one that has a caption is spelled out. */
function rowGroupsOf({ children = [], align }: MarkdownNode): MarkdownNode[] {
  const [head, ...body] = children.map((row, rowIndex) => {
    const cells = Array.from(align ?? [], (side, column) =>
      elementNode(
        rowIndex === 0 ? 'th' : 'td',
        side ? { style: `text-align:${side}` } : {},
        row.children?.[column]?.children ?? [],
      ),
    )
    return elementNode('tr', {}, cells)
  })
  return [elementNode('thead', {}, head ? [head] : []), ...(body.length > 0 ? [elementNode('tbody', {}, body)] : [])]
}

/** In raw HTML or in code there are no nodes to make. */
function spellOut(value: string, isHtml: boolean): string {
  const written = (part: string | Instruction): string => {
    if (typeof part === 'string') return part
    return part.do === 'put' ? (isHtml ? toHtml(part.nodes) : textOf(part.nodes)) : ''
  }
  return splitTokens(value).map(written).join('')
}

function fromHast(node: ElementContent): MarkdownNode {
  if (node.type === 'element') return elementNode(node.tagName, node.properties, node.children.map(fromHast))
  return { type: 'text', value: textOf(node) }
}

function elementNode(hName: string, hProperties: Properties, children: MarkdownNode[]): MarkdownNode {
  return { type: ELEMENT, data: { hName, hProperties }, children }
}

function addProperties(node: MarkdownNode, properties: Properties): void {
  node.data = { ...node.data, hProperties: { ...node.data?.hProperties, ...properties } }
}
