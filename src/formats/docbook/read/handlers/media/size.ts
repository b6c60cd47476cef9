import type { Properties } from 'hast'
import type { DocbookElement } from '../../handler.ts'
import { attribute, integer } from '../../source.ts'

const LENGTH = /^(\d+(?:\.\d*)?|\.\d+)\s*(px|pt|pc|pi|in|cm|mm|em|ex|%)?$/

/** A DocBook length as CSS. One with no unit gets `unit`, and anything that is no length gives `undefined`. */
export function cssLength(written: string | undefined, unit = 'px'): string | undefined {
  const [, amount, ownUnit = unit] = LENGTH.exec(written?.trim().toLowerCase() ?? '') ?? []
  return amount && `${Number(amount)}${ownUnit === 'pi' ? 'pc' : ownUnit}`
}

/**
 * The size of an image or a video. The content's own size wins over `scale`, and that over the size of the
 * viewport, which the content is made to fit. Pixels become attributes, so that a layout can still shrink it.
 */
export function sizeOf(node: DocbookElement): Properties {
  const lengthOf = (name: string): string | undefined => cssLength(attribute(node, name))
  const content = { width: lengthOf('contentwidth'), height: lengthOf('contentdepth') }
  const contentScale = [content.width, content.height].find((length) => length?.endsWith('%'))
  const hasContentSize = Boolean(content.width ?? content.height)
  const scale = contentScale ? Number.parseFloat(contentScale) : integer(attribute(node, 'scale'))
  if (scale && (contentScale || !hasContentSize)) return scale === 100 ? {} : { style: `zoom:${scale}%` }
  if (hasContentSize) return propertiesFor(content, [])
  const viewport = { width: lengthOf('width'), height: lengthOf('depth') }
  if (viewport.height?.endsWith('%')) viewport.height = undefined
  return propertiesFor(viewport, viewport.width && viewport.height ? ['object-fit:contain'] : [])
}

function propertiesFor(size: Record<string, string | undefined>, declarations: string[]): Properties {
  const properties: Properties = {}
  for (const [name, length] of Object.entries(size)) {
    if (length?.endsWith('px')) properties[name] = Math.round(Number.parseFloat(length))
    else if (length) declarations.push(`${name}:${length}`)
  }
  return declarations.length > 0 ? { ...properties, style: declarations.join(';') } : properties
}
