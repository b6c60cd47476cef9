import type { Element } from 'hast'
import { attributes, hasClass, idOf } from '../../src/core/tree/attributes.ts'
import { ADMONITION_TYPES, type AdmonitionType, element } from '../../src/core/tree/build.ts'
import { plainText } from '../../src/core/tree/titles.ts'
import { fragment } from '../../src/core/tree/url.ts'
import { childElements, isElement } from '../../src/core/tree/walk.ts'
import { become, escapeMarkdown, findAll, type StandIn } from './stand-in.ts'

/** Starlight has four asides for our six admonitions. */
const ASIDES: Record<AdmonitionType, { variant: string; icon?: string }> = {
  note: { variant: 'note' },
  tip: { variant: 'tip' },
  important: { variant: 'tip', icon: 'star' },
  caution: { variant: 'caution' },
  warning: { variant: 'caution' },
  danger: { variant: 'danger' },
}

export function asideStandIn(node: Element): StandIn | undefined {
  const type = ADMONITION_TYPES.find((name) => hasClass(node, `recto-${name}`))
  const title = childElements(node).find((child) => hasClass(child, 'recto-title'))
  if (!type || !title) return undefined
  const { variant, icon } = ASIDES[type]
  return {
    markdown: `:::${variant}[${escapeMarkdown(plainText(title.children))}]${icon ? `{icon="${icon}"}` : ''}\n.\n:::`,
    adopt(result) {
      const [aside] = findAll(result, 'starlight-aside')
      const [head, body] = aside ? childElements(aside) : []
      if (!aside || !head || !body) return
      head.children = [...findAll(head, 'svg'), element('span', { id: idOf(title) }, title.children)]
      if (findAll(title, 'a').length > 0) head.properties.ariaHidden = undefined
      body.children = node.children.filter((child) => child !== title)
      attributes(node).classes.remove('recto-admonition', `recto-${type}`)
      become(node, withPropertiesOf(node, aside))
    },
  }
}

/** Starlight's link takes the place of Recto's own. */
export function headingStandIn(heading: Element, id: string): StandIn {
  return {
    markdown: `${'#'.repeat(Number(heading.tagName[1]))} ${escapeMarkdown(plainText(heading.children)) || '.'}`,
    adopt(result) {
      const [wrapper] = findAll(result, 'sl-heading-wrapper')
      const [link] = findAll(result, 'sl-anchor-link')
      if (!wrapper || !link) return
      link.properties.href = fragment(id)
      const children = heading.children.filter((child) => !(isElement(child) && hasClass(child, 'recto-anchor')))
      become(heading, { ...wrapper, children: [{ ...heading, children }, link] })
    },
  }
}

export function zoomStandIn(image: Element): StandIn {
  return {
    markdown: `![${escapeMarkdown(String(image.properties.alt ?? ''))}](/image.png)`,
    adopt(result) {
      const [zoomable] = findAll(result, 'starlight-image-zoom-zoomable')
      if (!zoomable) return
      const children = zoomable.children.map((child) => (isElement(child, 'img') ? { ...image } : child))
      become(image, { ...zoomable, children })
    },
  }
}

/** The frame, with the id, the classes and the other attributes of the element that it is for. */
export function withPropertiesOf(node: Element, frame: Element): Element {
  const merged = { ...frame, properties: { ...node.properties, ...frame.properties } }
  attributes(merged).classes.add(...attributes(node).classes)
  return merged
}
