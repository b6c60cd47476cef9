import type { Element, Properties } from 'hast'
import { find, html, type Info, svg } from 'property-information'
import { memoized } from '../memoized.ts'

/** `true` is an attribute with no value. `false`, `null` and `undefined` remove the attribute. */
export type AttributeValue = string | number | boolean | null | undefined
export type AttributeSource = Readonly<Record<string, AttributeValue>> | Iterable<readonly [string, AttributeValue]>

/** A live view of an element's attributes by their HTML names, in source order. */
export function attributes(node: Element): Attributes {
  return new Attributes(node)
}

export class Attributes implements Iterable<[string, string]> {
  readonly #node: Element

  constructor(node: Element) {
    this.#node = node
  }

  get id(): string | undefined {
    return this.get('id')
  }

  set id(value: string | undefined) {
    this.set('id', value)
  }

  get classes(): Tokens {
    return new Tokens(this, 'class')
  }

  /** DocBook roles, which are kept in `data-role`. HTML's `role` is ARIA's. */
  get roles(): Tokens {
    return new Tokens(this, 'data-role')
  }

  get(name: string): string | undefined {
    const info = infoOf(name)
    const { properties } = this.#node
    return Object.hasOwn(properties, info.property) ? asText(properties[info.property], info) : undefined
  }

  has(name: string): boolean {
    return this.get(name) !== undefined
  }

  /** Sets one attribute, or many from an object or from pairs. One that exists keeps its place. */
  set(name: string, value: AttributeValue): this
  set(source: AttributeSource): this
  set(source: string | AttributeSource, value?: AttributeValue): this {
    if (typeof source !== 'string') {
      for (const [name, item] of Symbol.iterator in source ? source : Object.entries(source)) this.set(name, item)
    } else if (value === undefined || value === null || value === false) {
      this.delete(source)
    } else {
      if (!isAttributeName(source)) throw new TypeError(`${JSON.stringify(source)} cannot be an attribute's name`)
      const info = infoOf(source)
      this.#node.properties[info.property] = asProperty(value, info)
    }
    return this
  }

  /** Returns whether the attribute was there. */
  delete(name: string): boolean {
    const had = this.has(name)
    delete this.#node.properties[infoOf(name).property]
    return had
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    for (const [property, value] of Object.entries(this.#node.properties)) {
      const info = infoOf(property)
      const written = asText(value, info)
      if (written !== undefined) yield [info.attribute, written]
    }
  }
}

/** A live view of an attribute that holds words, each once. */
export class Tokens implements Iterable<string> {
  readonly #owner: Attributes
  readonly #name: string

  constructor(owner: Attributes, name: string) {
    this.#owner = owner
    this.#name = name
  }

  has(token: string): boolean {
    return this.#read().includes(token)
  }

  add(...tokens: string[]): this {
    return this.#write(splitTokens(`${this.#owner.get(this.#name) ?? ''} ${tokens.join(' ')}`))
  }

  remove(...tokens: string[]): this {
    const unwanted = tokens.flatMap(splitTokens)
    return this.#write(this.#read().filter((token) => !unwanted.includes(token)))
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#read().values()
  }

  #read(): string[] {
    return splitTokens(this.#owner.get(this.#name) ?? '')
  }

  #write(tokens: string[]): this {
    this.#owner.set(this.#name, [...new Set(tokens)].join(' ') || undefined)
    return this
  }
}

export function isAttributeName(name: string): boolean {
  return /^[^\s"'<>/=\p{Cc}]+$/u.test(name) && name !== '__proto__'
}

export function splitTokens(value: string): string[] {
  return value.match(/[^ \t\r\n\f]+/g) ?? []
}

/** The quick way to ask, for steps that look at every element. */
export function hasClass(node: Element, name: string): boolean {
  const { className } = node.properties
  if (Array.isArray(className)) return className.includes(name)
  return typeof className === 'string' && splitTokens(className).includes(name)
}

/** As `attributes(node).classes.add`, and quicker for a single word. */
export function addClass(node: Element, name: string): void {
  const { className = [] } = node.properties
  if (!Array.isArray(className) || !/^\S+$/.test(name)) attributes(node).classes.add(name)
  else if (!className.includes(name)) node.properties.className = className.toSpliced(className.length, 0, name)
}

export function idOf(node: Element): string | undefined {
  const { id } = node.properties
  return typeof id === 'string' && id !== '' ? id : undefined
}

const infoOf = memoized(lookUp)

function lookUp(name: string): Info {
  // The library looks names up in a plain object, where `constructor` is always found.
  if (name.toLowerCase() in Object.prototype) return { ...find(html, 'unknown'), attribute: name, property: name }
  const info = find(html, name)
  return info.defined ? info : find(svg, name)
}

function asText(value: Properties[string], info: Info): string | undefined {
  if (value === undefined || value === null || value === false) return undefined
  if (value === true) return ''
  return Array.isArray(value) ? value.join(info.commaSeparated ? ', ' : ' ') : String(value)
}

function asProperty(value: string | number | true, info: Info): Properties[string] {
  if (info.boolean || (info.overloadedBoolean && value === '')) return true
  const written = value === true ? '' : String(value)
  return info.spaceSeparated ? splitTokens(written).slice() : written
}
