import type { Element, ElementContent } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { attributes, hasClass } from '../../src/core/tree/attributes.ts'
import { rawHtml } from '../../src/core/tree/build.ts'
import { writeHtml } from '../../src/formats/html/write.ts'
import { selectorFor } from './selectors.ts'

/** HTML, or an element that becomes a component. */
export type Piece = string | Use

export interface Use {
  selector: string
  /** Its attributes, by their names in HTML. */
  props: Record<string, string>
  content: Piece[]
}

/** The parser leaves none in the text. */
const CUT = '\0'

/** Cuts HTML at the elements that `components` has a key for. */
export function cutAtComponents(html: string, components: object): Piece[] {
  function piecesOf(nodes: ElementContent[], isFramed: boolean): Piece[] {
    const uses: Use[] = []
    const takeOut = (node: ElementContent, inFrame: boolean): ElementContent => {
      if (node.type !== 'element') return node
      const selector = inFrame && !isAuthors(node) ? undefined : selectorFor(node, components)
      const framed = inFrame || hasClass(node, 'expressive-code')
      if (selector === undefined) return { ...node, children: node.children.map((child) => takeOut(child, framed)) }
      uses.push({ selector, props: propsOf(node), content: piecesOf(node.children, framed) })
      return rawHtml(CUT)
    }
    const stretches = writeHtml(nodes.map((node) => takeOut(node, isFramed))).split(CUT)
    return stretches.flatMap((stretch, index) => [stretch, uses[index] ?? '']).filter((piece) => piece !== '')
  }
  return piecesOf(fromHtml(html, { fragment: true }).children as ElementContent[], false)
}

/** In a frame of Expressive Code's, the other elements are its own, and must stay as they are. */
function isAuthors(node: Element): boolean {
  return 'dataRole' in node.properties || [...attributes(node).classes].some((name) => /^(?:db|recto)-/.test(name))
}

/** A document must not be able to give a directive of Astro's, such as `client:load`. */
function propsOf(node: Element): Use['props'] {
  const isDirective = (name: string): boolean => /^(?:client|server|set|is|define|transition):/.test(name)
  return Object.fromEntries([...attributes(node)].filter(([name]) => !isDirective(name)))
}
