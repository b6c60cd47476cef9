import type { Attributes, Element } from 'xast'
import { LOCAL_ATTRIBUTES_PREFIX } from '../namespaces.ts'
import { withAttributes } from '../start-tag.ts'

/**
 * An included element with the attributes that XInclude 1.1 hands on from the include: `set-xml-id`, those that have
 * a namespace, and those of the namespace for local attributes, which lose it.
 */
export function withAttributesOf(include: Element, element: Element): Element {
  const changes: Attributes = {}
  for (const [name, value] of Object.entries(include.attributes)) {
    const [prefix, localName] = name.split(':')
    if (name === 'set-xml-id') Object.assign(changes, { id: undefined, 'xml:id': value || undefined })
    else if (localName === undefined || prefix === 'xml' || prefix === 'xmlns') continue
    else changes[prefix === LOCAL_ATTRIBUTES_PREFIX ? localName : name] = value
  }
  return withAttributes(element, changes)
}

/** How the `parse` attribute asks that a file be read. Nothing for a media type that is neither XML nor text. */
export function parseMode(parse: string): 'xml' | 'text' | undefined {
  const type = parse.replace(/;.*/s, '').trim().toLowerCase()
  if (/[/+]xml$/.test(type)) return 'xml'
  if (/^text(?:\/|$)|[/+](?:json|yaml|javascript|x-sh)$/.test(type)) return 'text'
  return type.includes('/') ? undefined : 'xml'
}
