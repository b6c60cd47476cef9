import type { Element } from 'hast'
import { attributes, hasClass } from '../core/tree/attributes.ts'
import { marksOf } from '../core/tree/marks.ts'
import { idCarrierOf } from '../core/tree/structure.ts'

export function isUnnumbered(node: Element): boolean {
  if (ownLabel(node) === '') return true
  const says = (carrier: Element): boolean =>
    hasClass(carrier, 'unnumbered') ||
    (carrier.properties.dataRole !== undefined && attributes(carrier).roles.has('unnumbered'))
  return says(node) || says(idCarrierOf(node))
}

/** The attribute lets the label survive a round trip through HTML. */
export function ownLabel(node: Element): string | undefined {
  const { dataRectoLabel } = node.properties
  return marksOf(node).label ?? (typeof dataRectoLabel === 'string' ? dataRectoLabel : undefined)
}
