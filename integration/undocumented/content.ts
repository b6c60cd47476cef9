// `render()` wants a component that needs no props. One .astro component with `set:html` cannot be bound to a page's
// data, so the public way is to compile an .astro file for each page, and to bundle them all.
import {
  type AstroComponentFactory,
  createComponent,
  maybeRenderHead,
  render,
  renderComponent,
  renderSlotToString,
  spreadAttributes,
  unescapeHTML,
} from 'astro/runtime/server/index.js'
import { type AssetSource, type Content, fillGaps, type GetImage } from '../elements/content.ts'
import type { Piece, Use } from '../elements/cut.ts'

type Result = Parameters<typeof renderComponent>[0]
type Template = ReturnType<typeof render>
/** By tag or `.class`. */
type Components = Record<string, unknown>

/** What a page's module imports for its content. */
export interface Imports {
  assets: AssetSource[]
  /** Those of the `components` option that the page uses. */
  components: Components
  getImage?: GetImage
}

export function contentComponent(content: Content, imports: Imports): AstroComponentFactory {
  return createComponent(async (result: Result, props: { components?: Components }) => {
    const html = await fillGaps(content, imports.assets, imports.getImage)
    const components = { ...imports.components, ...props.components }
    // Only a page with components pays for a parser.
    const pieces =
      Object.keys(components).length > 0
        ? (await import('../elements/cut.ts')).cutAtComponents(html, components)
        : [html]
    return render`${maybeRenderHead()}${renderPieces(pieces, components, result)}`
  })
}

function renderPieces(pieces: Piece[], components: Components, result: Result): Template {
  return render`${pieces.map((piece) => (typeof piece === 'string' ? unescapeHTML(piece) : renderUse(piece, components, result)))}`
}

async function renderUse({ selector, props, content }: Use, components: Components, result: Result): Promise<Template> {
  const slots: Record<string, () => Template> =
    content.length > 0 ? { default: () => renderPieces(content, components, result) } : {}
  const use = (): Template => render`${renderComponent(result, selector, components[selector], props, slots)}`
  if (props.id === undefined) return use()
  // References to the element must arrive, also where the component makes no use of its id.
  const html = await renderSlotToString(result, use)
  const id = String(spreadAttributes({ id: props.id }))
  const isKept = html.includes(id) || html.includes(` id="${props.id.replaceAll('&', '&amp;')}"`)
  return render`${isKept ? '' : unescapeHTML(`<span${id}></span>`)}${html}`
}

/** The content in a layout, which gets the props that a Markdown layout does. */
export function pageComponent(
  Layout: AstroComponentFactory,
  Content: AstroComponentFactory,
  props: object,
): AstroComponentFactory {
  return createComponent((result: Result) => {
    const content = (): Template => render`${renderComponent(result, 'Content', Content, {})}`
    return render`${renderComponent(result, 'Layout', Layout, { ...props, 'server:root': true }, { default: content })}`
  })
}
