import type { GetImageResult, ImageMetadata } from 'astro'
import {
  type AstroComponentFactory,
  createComponent,
  maybeRenderHead,
  render,
  renderComponent,
  spreadAttributes,
  unescapeHTML,
} from 'astro/runtime/server/index.js'

interface Slot {
  /** An image for Astro's image service, or the URL of a file. */
  source: ImageMetadata | string
  suffix: string
  wantsSize: boolean
}

type GetImage = (options: { src: ImageMetadata }) => Promise<GetImageResult>

/** `parts` is HTML, an attribute's name, the index of its slot, HTML again, and so on. */
export function contentComponent(
  parts: string[],
  slots: Slot[],
  getImage: GetImage | undefined,
): AstroComponentFactory {
  async function html(): Promise<string> {
    let text = parts[0] ?? ''
    for (let index = 1; index < parts.length; index += 3) {
      const [name = '', slotIndex, rest] = parts.slice(index, index + 3)
      const slot = slots[Number(slotIndex)]
      text += `${slot ? spreadAttributes(await attributesFor(name, slot, getImage)) : ''}${rest}`
    }
    return text
  }
  return createComponent(async () => render`${maybeRenderHead()}${unescapeHTML(await html())}`)
}

async function attributesFor(
  name: string,
  { source, suffix, wantsSize }: Slot,
  getImage: GetImage | undefined,
): Promise<Record<string, unknown>> {
  if (typeof source === 'string') return { [name]: source + suffix }
  const image = await getImage?.({ src: source })
  const { width, height, sizes, loading, decoding } = image?.attributes ?? {}
  const srcset = image?.srcSet.attribute || undefined
  return { [name]: image?.src ?? source.src, srcset, sizes, loading, decoding, ...(wantsSize && { width, height }) }
}

/** The content in a layout, which gets the props that a Markdown layout does. */
export function pageComponent(
  Layout: AstroComponentFactory,
  Content: AstroComponentFactory,
  props: object,
): AstroComponentFactory {
  return createComponent((result: Parameters<typeof renderComponent>[0]) => {
    const content = (): ReturnType<typeof render> => render`${renderComponent(result, 'Content', Content, {})}`
    return render`${renderComponent(result, 'Layout', Layout, { ...props, 'server:root': true }, { default: content })}`
  })
}
