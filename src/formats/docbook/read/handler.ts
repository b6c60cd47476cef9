import type { ElementContent } from 'hast'
import type { Element } from 'xast'
import type {} from '../../../xml/index.ts' // Gives xast elements their `localName` and `namespace`.

/** An element of the source, as xast. It must not be changed. */
export type DocbookElement = Element

/**
 * The source's id, role, language and position are put on the result: on the element itself where it is one
 * element, and otherwise on a `span` or `div` around it. `undefined` leaves the element out.
 */
export type HandlerResult = ElementContent | ElementContent[] | undefined

/** Turns one element into hast. `builtIn` gives what Recto would have made of it. */
export type Handler = (state: State, node: DocbookElement, builtIn: () => HandlerResult) => HandlerResult

/** By element name: without a prefix for DocBook, and as written for any other namespace. */
export type Handlers = Record<string, Handler>

/** What a handler can ask of the reader. Convert each part of the source once, or its ids repeat. */
export interface State {
  /** The elements around the one being converted, outermost first. */
  readonly ancestors: readonly DocbookElement[]
  /** Converts the children of an inline element. */
  all(parent: DocbookElement): ElementContent[]
  /** Converts the children of a block, without its title and without the white space at its edges. */
  content(parent: DocbookElement): ElementContent[]
  /** Converts an element's title, whether that is inside its `info` or not. */
  title(parent: DocbookElement): ElementContent[] | undefined
  /** Converts one element. */
  one(node: DocbookElement): ElementContent[]
  byId(id: string): DocbookElement | undefined
  /** Reports a fault at an element. */
  warn(ruleId: string, reason: string, node: DocbookElement): void
}
