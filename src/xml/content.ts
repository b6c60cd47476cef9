import type { Position } from 'unist'
import type { Element, ElementContent } from 'xast'
import { pastLimit } from '../core/limits.ts'
import { compact } from '../core/tree/walk.ts'
import { append } from './append.ts'
import { type Dtd, type Entity, referencedCharacter } from './dtd.ts'
import { Input } from './input.ts'
import { readInstruction, skipComment } from './miscellany.ts'
import { applyNamespaces, declareNamespaces, type Namespaces, XINCLUDE_NAMESPACES } from './namespaces.ts'
import { BARE_AMPERSAND, REFERENCE } from './references.ts'
import type { Session } from './session.ts'
import { readAttributes } from './start-tag.ts'

const LESS_THAN = 60
const AMPERSAND = 38
/** Stops at `]` too, where `]]>` must be refused. */
const CHARACTERS = /[^<&\]]*/y

/** Reads elements and what they hold, with their entities. */
export class ContentReader {
  readonly dtd: Dtd
  readonly session: Session
  /** Whether it met an XInclude or an `xml:base`, which take a second pass. */
  needsExpanding = false
  /** One string for each name saves memory, and makes look-ups by name quick. */
  readonly #names = new Map<string, string>()

  constructor(dtd: Dtd, session: Session) {
    this.dtd = dtd
    this.session = session
  }

  /** `input` is at the element's `<`. */
  readElement(input: Input, outer: Namespaces, depth: number): Element {
    const start = input.offset
    const position = input.positionFrom(start)
    const { limits, warn } = this.session
    if (depth > limits.nesting) throw pastLimit('The nesting of elements', 'nesting', limits, position)
    input.offset += 1
    const name = this.#intern(input.name())
    if (name === undefined) throw input.malformed('`<` begins a tag. Write `&lt;` for the character', start)

    const attributes = readAttributes(input, name, this)
    const element: Element = {
      type: 'element',
      name,
      localName: name,
      namespace: undefined,
      attributes,
      children: [],
      position,
    }
    const namespaces = declareNamespaces(attributes, outer)
    applyNamespaces(element, namespaces, warn)
    this.needsExpanding ||= 'xml:base' in attributes || XINCLUDE_NAMESPACES.has(element.namespace)

    if (input.take('>')) {
      this.#readNodes(input, element.children, namespaces, depth + 1)
      element.children = compact(element.children)
      readEndTag(input, name, position)
    } else if (!input.take('/>')) {
      throw input.malformed(
        `The tag \`<${name}\` is malformed. Put a space before each attribute, and end it with \`>\``,
      )
    }
    position.end = input.pointAt(input.offset)
    return element
  }

  /** Reads up to an end tag, or to the end of the input. */
  #readNodes(input: Input, nodes: ElementContent[], namespaces: Namespaces, depth: number): void {
    const { text } = input
    while (!input.isDone) {
      const code = text.charCodeAt(input.offset)
      if (code === AMPERSAND) this.#readReference(input, nodes, namespaces, depth)
      else if (code !== LESS_THAN) readCharacters(input, nodes)
      else {
        const second = text[input.offset + 1]
        if (second === '/') return
        if (second === '!' || second === '?') readMarkup(input, nodes)
        else nodes.push(this.readElement(input, namespaces, depth))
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
        ? this.dtd.require(name, session, position)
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
        session.spend(entity.value.length, `Expanding \`${reference}\``, position)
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
    const parsed = session.rememberContent(
      `entity ${from} ${id.systemId}`,
      [dtd, depth, [...namespaces].join()],
      () => {
        const { path, bytes } = session.read(id, from, place, 'whole')
        const reader = new ContentReader(dtd, session)
        const nodes: ElementContent[] = []
        reader.#readEntity(Input.ofFile(bytes, path, session.warn), nodes, namespaces, depth)
        return { nodes, needsExpanding: reader.needsExpanding }
      },
    )
    this.needsExpanding ||= parsed.needsExpanding
    return parsed.nodes
  }

  #readEntity(input: Input, nodes: ElementContent[], namespaces: Namespaces, depth: number): void {
    this.#readNodes(input, nodes, namespaces, depth)
    if (!input.isDone)
      throw input.malformed('This end tag closes nothing in its file or entity. Remove it, or add its start tag')
  }

  #intern(name: string | undefined): string | undefined {
    const known = name === undefined ? undefined : this.#names.get(name)
    if (name !== undefined && known === undefined) this.#names.set(name, name)
    return known ?? name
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

function readCharacters(input: Input, nodes: ElementContent[]): void {
  const start = input.offset
  do {
    if (input.take(']]>')) throw input.malformed('Text cannot hold `]]>`. Write `]]&gt;`', input.offset - 3)
    CHARACTERS.lastIndex = input.offset + 1
    CHARACTERS.test(input.text)
    input.offset = CHARACTERS.lastIndex
  } while (input.text[input.offset] === ']')
  appendText(nodes, input.text.slice(start, input.offset), input.positionFrom(start))
}

/** Reads a comment, a processing instruction or a CDATA section. */
function readMarkup(input: Input, nodes: ElementContent[]): void {
  const start = input.offset
  const instruction = readInstruction(input)
  if (instruction) nodes.push(instruction)
  else if (input.take('<![CDATA['))
    appendText(nodes, input.readUntil(']]>', 'This CDATA section', start), input.positionFrom(start))
  else if (!skipComment(input)) {
    const fix = 'A file that is read as an entity cannot have a DOCTYPE'
    throw input.malformed(
      `\`<!\` begins only a comment or \`<![CDATA[\` here. ${input.take('<!DOCTYPE') ? fix : 'Remove it'}`,
      start,
    )
  }
}

function appendText(nodes: ElementContent[], value: string, position: Position): void {
  if (value !== '') append(nodes, { type: 'text', value, position })
}
