import type { ElementContent } from 'xast'

/** Adds a node, and joins text to text before it. Neither node is changed, as either may be cached. */
export function append(nodes: ElementContent[], node: ElementContent): void {
  const last = node.type === 'text' ? nodes.at(-1) : undefined
  if (node.type !== 'text' || last?.type !== 'text') {
    nodes.push(node)
    return
  }
  const [first, second] = [last.position, node.position]
  const position =
    first && first.file === second?.file
      ? { start: first.start, end: second?.end ?? first.end, file: first.file }
      : (first ?? second)
  nodes[nodes.length - 1] = { type: 'text', value: last.value + node.value, position }
}
