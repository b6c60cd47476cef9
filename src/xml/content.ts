import type { Position } from 'unist'
import type { Element, ElementContent } from 'xast'
import { pastLimit } from '../core/limits.ts'
import { append } from './append.ts'
import { appendText, readCharacters, readMarkup } from './characters.ts'
import { type Dtd, type Entity, referencedCharacter } from './dtd/dtd.ts'
import { asRootOfFile } from './file-roots.ts'
import { Input } from './input.ts'
import { applyNamespaces, declareNamespaces, isXInclude, type Namespaces } from './namespaces.ts'
import { BARE_AMPERSAND, type Declarations, findUnparsedEntity, REFERENCE, requireEntity } from './references.ts'
import { isUnreadable, type Session } from './session.ts'
import { NO_ATTRIBUTES, readAttributes } from './start-tag.ts'

const LESS_THAN = 60
const AMPERSAND = 38

/** Reads elements and what they hold, with their entities. */
export class ContentReader implements Declarations {
  readonly dtd: Dtd
  readonly includers: Dtd[]
  readonly session: Session
  /** Whether it met an XInclude, an `xml:base` or a fix-up of ids, which take a second pass. */
  needsExpanding = false

  constructor({ dtd, includers, session }: Declarations) {
    this.dtd = dtd
    this.includers = includers
    this.session = session
  }

  /** Adds the element whose `<` is next to `nodes`, where its children wait too: a list of their own would have room to spare. */
  readElement(input: Input, nodes: ElementContent[], outer: Namespaces, depth: number): Element {
    const start = input.offset
    const position = input.positionFrom(start)
    const { limits, warn } = this.session
    if (depth > limits.nesting) throw pastLimit('The nesting of elements', 'nesting', limits, position)
    input.offset += 1
    const name = input.name()
    if (name === undefined) throw input.malformed('`<` begins a tag. Write `&lt;` for the character', start)

    const attributes = readAttributes(input, name, this)
    const element: Element = {
      type: 'element',
      name,
      localName: name,
      namespace: undefined,
      attributes,
      children: nodes,
      position,
    }
    const namespaces = attributes === NO_ATTRIBUTES ? outer : declareNamespaces(attributes, outer)
    applyNamespaces(element, namespaces, warn)
    this.needsExpanding ||= isXInclude(element, 'include')
    if (attributes !== NO_ATTRIBUTES) {
      this.needsExpanding ||= 'xml:base' in attributes || 'trans:idfixup' in attributes
      findUnparsedEntity(element, this)
    }

    nodes.push(element)
    const first = nodes.length
    if (input.take('>')) {
      this.#readNodes(input, nodes, namespaces, depth + 1)
      readEndTag(input, name, position)
    } else if (!input.take('/>')) {
      throw input.malformed(
        `The tag \`<${name}\` is malformed. Put a space before each attribute, and end it with \`>\``,
      )
    }
    element.children = nodes.splice(first)
    input.extend(position)
    return element
  }

  /** Reads up to an end tag, or to the end of the input. */
  #readNodes(input: Input, nodes: ElementContent[], namespaces: Namespaces, depth: number): void {
    const { text } = input
    while (!input.isDone) {
      const code = text.charCodeAt(input.offset)
      if (code === AMPERSAND) this.#readReference(input, nodes, namespaces, depth)
      else if (code !== LESS_THAN) readCharacters(input, nodes, this.session.options.sharesIndents)
      else {
        const second = text[input.offset + 1]
        if (second === '/') return
        if (second === '!' || second === '?') readMarkup(input, nodes)
        else this.readElement(input, nodes, namespaces, depth)
      }
    }
  }

  #readReference(input: Input, nodes: ElementContent[], namespaces: Namespaces, depth: number): void {
    const start = input.offset
    const [reference = '', digits, name = ''] = input.match(REFERENCE) ?? []
    const position = input.positionFrom(start)
    if (reference === '') throw input.malformed(BARE_AMPERSAND)
    const { session } = this
    const entity: Entity =
      digits === undefined
        ? requireEntity(name, position, this)
        : { type: 'characters', value: referencedCharacter(digits, input, start) }
    if (entity.type === 'characters') {
      appendText(nodes, entity.value, position)
      return
    }
    if (entity.type === 'external' && entity.isUnparsed) {
      throw input.malformed(`\`${reference}\` is not XML. Name it in an attribute, such as \`entityref\``, start)
    }
    session.insideEntity(reference, position, () => {
      if (entity.type === 'internal') {
        session.spend('entities', entity.value.length, `Expanding \`${reference}\``, position)
        this.#readEntity(new Input(entity.value, input.file, position), nodes, namespaces, depth)
      } else for (const node of this.#readFile(entity, position, namespaces, depth)) append(nodes, node)
    })
  }

  #readFile(
    { id, from }: Entity & { type: 'external' },
    place: Position,
    namespaces: Namespaces,
    depth: number,
  ): ElementContent[] {
    const { session, dtd } = this
    const conditions = [dtd, depth, [...namespaces].join()]
    try {
      const parsed = session.memory.rememberContent(`entity ${from} ${id.systemId}`, conditions, () => {
        const file = session.read(id, from, place, 'whole')
        const reader = new ContentReader(this)
        const nodes = reader.#readText(file.bytes, file.path, namespaces, depth)
        file.content = { nodes, parse: ContentReader.#parserAt(this, file.path, namespaces, depth) }
        return { nodes, needsExpanding: reader.needsExpanding }
      })
      this.needsExpanding ||= parsed.needsExpanding
      return parsed.nodes
    } catch (error) {
      if (!isUnreadable(error)) throw error
      session.warn(error.ruleId, error.reason, place, 'error')
      return []
    }
  }

  /** It is apart from its caller, so that it keeps no earlier session alive. */
  static #parserAt({ dtd, includers }: Declarations, file: string, namespaces: Namespaces, depth: number) {
    return (bytes: Uint8Array, session: Session): ElementContent[] =>
      new ContentReader({ dtd, includers, session }).#readText(bytes, file, namespaces, depth)
  }

  #readText(bytes: Uint8Array, file: string, namespaces: Namespaces, depth: number): ElementContent[] {
    const nodes: ElementContent[] = []
    this.#readEntity(Input.ofFile(bytes, file, this.session.warn), nodes, namespaces, depth)
    const [only, second] = nodes.filter((node) => node.type === 'element')
    if (only && !second) asRootOfFile(only)
    return nodes
  }

  #readEntity(input: Input, nodes: ElementContent[], namespaces: Namespaces, depth: number): void {
    this.#readNodes(input, nodes, namespaces, depth)
    if (!input.isDone)
      throw input.malformed('This end tag closes nothing in its file or entity. Remove it, or add its start tag')
  }
}

function readEndTag(input: Input, name: string, opened: Position): void {
  const start = input.offset
  if (input.take('</') && input.take(name)) {
    input.skipSpace()
    if (input.take('>')) return
  }
  const open = `\`<${name}>\` of line ${opened.start.line}`
  const found = /^<\/[^\s<>]*>?/.exec(input.text.slice(start, start + 80))?.[0]
  const fault = found ? `\`${found}\` does not close ${open}` : `${open} is never closed`
  throw input.malformed(`${fault}. Add \`</${name}>\`, or correct the tag`, start)
}
