import type { GetImageResult, ImageMetadata } from 'astro'
import { attributes } from '../../src/core/tree/attributes.ts'
import { element } from '../../src/core/tree/build.ts'
import { writeHtml } from '../../src/formats/html/write.ts'

/** A page's HTML, with gaps for the attributes that only Astro can give. Plain data. */
export interface Content {
  /** The HTML before each gap, and after the last. */
  stretches: string[]
  gaps: Gap[]
}

export interface Gap {
  /** The attribute that takes the asset's URL. */
  name: string
  /** Its index among the page's assets. */
  asset: number
  /** The query and fragment. */
  suffix: string
  /** The attributes that are the author's to decide. */
  decided: string[]
}

/** An image for Astro's image service, or the URL of a file. */
export type AssetSource = ImageMetadata | string
export type GetImage = (options: { src: ImageMetadata }) => Promise<GetImageResult>

export async function fillGaps(content: Content, assets: AssetSource[], getImage?: GetImage): Promise<string> {
  let html = content.stretches[0] ?? ''
  for (const [index, gap] of content.gaps.entries()) {
    const holder = element('br')
    attributes(holder).set(await attributesFor(gap, assets[gap.asset] ?? '', getImage))
    html += writeHtml([holder]).slice('<br'.length, -1) + content.stretches[index + 1]
  }
  return html
}

async function attributesFor(
  { name, suffix, decided }: Gap,
  source: AssetSource,
  getImage: GetImage | undefined,
): Promise<[string, string | undefined][]> {
  if (typeof source === 'string') return [[name, source + suffix]]
  const image = await getImage?.({ src: source })
  const given = { [name]: image?.src ?? source.src, srcset: image?.srcSet.attribute || undefined, ...image?.attributes }
  // That layout would stretch an image whose size the author gave.
  const overrules = (key: string, value: unknown): boolean =>
    key === 'data-astro-image' && value === 'full-width' && decided.includes('width')
  return Object.entries(given).filter(([key, value]) => !decided.includes(key) && !overrules(key, value))
}
