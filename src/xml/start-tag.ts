import type { Attributes, Element } from 'xast'
import { altered } from './altered.ts'
import type { AttributeDeclaration } from './dtd/dtd.ts'
import type { Input } from './input.ts'
import { attributeValue, type Declarations } from './references.ts'

/** Objects made from it have no `constructor` or `__proto__`, yet stay as quick as plain ones. */
const NO_PROTOTYPE: Attributes = Object.create(null)
export const NO_ATTRIBUTES: Attributes = Object.freeze(Object.create(NO_PROTOTYPE))

/** Reads the attributes of a start tag, up to its `>` or `/>`, and adds the defaults of the DTD. */
export function readAttributes(input: Input, element: string, declarations: Declarations): Attributes {
  const declared = declarations.dtd.attributes.get(element)
  let attributes: Attributes | undefined = declared && Object.create(NO_PROTOTYPE)
  while (input.skipSpace()) {
    const start = input.offset
    const name = input.name()
    if (name === undefined) break
    const into: Attributes = attributes ?? Object.create(NO_PROTOTYPE)
    if (name in into) throw input.malformed(`The attribute \`${name}\` is given twice. Remove one`, start)
    into[name] = readValue(input, name, declarations)
    attributes = into
  }
  if (attributes && declared) applyDeclarations(attributes, declared)
  return attributes ?? NO_ATTRIBUTES
}

/** The element with some attributes set, and without those that are set to `undefined`. It is not changed. */
export function withAttributes(element: Element, changes: Attributes): Element {
  if (Object.keys(changes).every((name) => changes[name] === element.attributes[name])) return element
  const attributes: Attributes = Object.create(NO_PROTOTYPE)
  for (const [name, value] of Object.entries({ ...element.attributes, ...changes }))
    if (value !== undefined) attributes[name] = value
  return altered(element, { attributes })
}

function readValue(input: Input, name: string, declarations: Declarations): string {
  input.skipSpace()
  const hasEquals = input.take('=')
  input.skipSpace()
  const start = input.offset
  const quote = input.text[start]
  if (!hasEquals || (quote !== '"' && quote !== "'"))
    throw input.malformed(`An attribute needs a value in quotes. Write \`${name}="…"\``)
  input.offset += 1
  return attributeValue(input.readUntil(quote, "This attribute's value", start), input, start, declarations)
}

function applyDeclarations(attributes: Attributes, declared: Map<string, AttributeDeclaration>): void {
  for (const [name, { defaultValue, type }] of declared) {
    const value = attributes[name] ?? defaultValue
    if (value !== undefined) attributes[name] = type === 'CDATA' ? value : value.split(' ').filter(Boolean).join(' ')
  }
}
