import type { Element, ElementContent } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { attributes } from '../../src/core/tree/attributes.ts'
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
  function piecesOf(nodes: ElementContent[]): Piece[] {
    const uses: Use[] = []
    const takeOut = (node: ElementContent): ElementContent => {
      if (node.type !== 'element') return node
      const selector = selectorFor(node, components)
      if (selector === undefined) return { ...node, children: node.children.map(takeOut) }
      uses.push(useOf(node, selector))
      return rawHtml(CUT)
    }
    const stretches = writeHtml(nodes.map(takeOut)).split(CUT)
    return stretches.flatMap((stretch, index) => [stretch, uses[index] ?? '']).filter((piece) => piece !== '')
  }

  function useOf(node: Element, selector: string): Use {
    // Astro reads a name with a colon as a directive, such as `client:load`, which a document must not be able to give.
    const props = [...attributes(node)].filter(([name]) => !/^(?:client|server|set|is|define|transition):/.test(name))
    return { selector, props: Object.fromEntries(props), content: piecesOf(node.children) }
  }
  return piecesOf(fromHtml(html, { fragment: true }).children as ElementContent[])
}
