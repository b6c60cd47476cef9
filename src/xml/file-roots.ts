import type { Position } from 'unist'
import type { Element } from 'xast'

/** By position, which the copies of an element share. */
const rootsOfFiles = new WeakSet<Position>()

/** Marks an element as all that its file holds. */
export function asRootOfFile(element: Element): Element {
  if (element.position) rootsOfFiles.add(element.position)
  return element
}

export function isRootOfFile({ position }: Element): boolean {
  return position !== undefined && rootsOfFiles.has(position)
}
