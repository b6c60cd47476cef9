import type { Position } from 'unist'
import { type ExternalId, unwrapped } from '../ids.ts'
import { Input, NAME } from '../input.ts'
import { readInstruction, skipComment } from '../miscellany.ts'
import { isUnreadable, type Session } from '../session.ts'
import { type DeclarationContext, declareAttributes, declareEntity } from './declarations.ts'
import { Dtd } from './dtd.ts'
import { isElementDeclaration, isNotationDeclaration } from './grammar.ts'

const PARAMETER_REFERENCE = new RegExp(`%(${NAME});`, 'uy')
const LITERAL_OR_REFERENCE = new RegExp(`"[^"]*"|'[^']*'|%(${NAME});`, 'gu')
const DECLARATION_START = /<!(ENTITY|ATTLIST|ELEMENT|NOTATION)/y
const DECLARATION_PIECE = /[^"'<>]+|"[^"]*"|'[^']*'/y

/** The declarations that Recto has no use for, and only checks. Their parameter entities are not worth expanding. */
const CHECKS = new Map([
  ['ELEMENT', { isSound: isElementDeclaration, example: '<!ELEMENT name (first, (one | other)*)>' }],
  ['NOTATION', { isSound: isNotationDeclaration, example: '<!NOTATION name SYSTEM "id">' }],
])

/** Steps over a markup declaration, if one is next, and returns its keyword and the rest of it. */
export function readDeclaration(input: Input): [keyword: string, body: string] | undefined {
  const start = input.offset
  const keyword = input.match(DECLARATION_START)?.[1]
  if (!keyword) return undefined
  const bodyStart = input.offset
  while (input.match(DECLARATION_PIECE));
  if (!input.take('>'))
    throw input.malformed('This declaration is never closed. Check its quotes, and end it with `>`', start)
  return [keyword, input.text.slice(bodyStart, input.offset - 1)]
}

/** Builds a `Dtd` from an internal subset and the files that it leads to. */
export class SubsetReader implements DeclarationContext {
  readonly dtd: Dtd
  readonly includers = []
  readonly session: Session

  constructor(session: Session) {
    this.dtd = new Dtd(session.entities)
    this.session = session
  }

  /** Reads up to the offset `end`. */
  read(input: Input, end = input.text.length): void {
    const openSections: number[] = []
    for (input.skipSpace(); input.offset < end; input.skipSpace()) {
      const start = input.offset
      if (skipComment(input) || readInstruction(input) || this.#readReference(input) || this.#readDeclaration(input))
        continue
      if (input.take('<![')) {
        if (this.#entersSection(input, start)) openSections.push(start)
      } else if (openSections.length > 0 && input.take(']]>')) openSections.pop()
      else throw input.malformed('A DTD holds only declarations, such as `<!ENTITY …>`, and comments. Remove this')
    }
    if (openSections.length > 0)
      throw input.malformed('This conditional section is never closed. End it with `]]>`', openSections.pop())
  }

  /** A DTD that is missing or remote is only a warning, as the document may need nothing from it. */
  readExternal(id: ExternalId, from: string, place: Position, read: (input: Input) => void): void {
    const { session, dtd } = this
    const known = session.options.knownDtd?.(unwrapped(id))
    if (known) {
      dtd.standIns.add(known)
      return
    }
    let input: Input
    try {
      const { path, bytes } = session.read(id, from, place)
      input = Input.ofFile(bytes, path, session.warn)
    } catch (error) {
      if (!isUnreadable(error)) throw error
      session.warn(error.ruleId, error.reason, place)
      dtd.unread.push(id.systemId)
      return
    }
    read(input)
  }

  inParameterEntity(name: string, place: Position, read: (input: Input) => void): void {
    const { session, dtd } = this
    const reference = `%${name};`
    const entity = dtd.parameters.get(name)
    if (!entity && !dtd.isPartial) dtd.reportUndefined(reference, place, session)
    if (!entity) return
    session.insideEntity(reference, place, () => {
      if (entity.type === 'external') return this.readExternal(entity.id, entity.from, place, read)
      session.spend('entities', entity.value.length, `Expanding \`${reference}\``, place)
      read(new Input(entity.value, place.file ?? '', place))
    })
  }

  #readReference(input: Input): boolean {
    const start = input.offset
    const name = input.match(PARAMETER_REFERENCE)?.[1]
    if (name !== undefined) this.inParameterEntity(name, input.positionFrom(start), (inner) => this.read(inner))
    return name !== undefined
  }

  #readDeclaration(input: Input): boolean {
    const start = input.offset
    const [keyword, body = ''] = readDeclaration(input) ?? []
    if (keyword === undefined) return false
    const place = input.positionFrom(start)
    const check = CHECKS.get(keyword)
    if (!check) {
      const declare = keyword === 'ENTITY' ? declareEntity : declareAttributes
      declare(new Input(this.#withParameters(body, place), input.file, place), this)
    } else if (!body.includes('%') && !check.isSound(body)) {
      this.session.warn(
        'malformed-xml',
        `This declaration is malformed. Write it as \`${check.example}\``,
        place,
        'error',
      )
    }
    return true
  }

  /** Replaces the parameter entities that stand outside quotes. */
  #withParameters(text: string, place: Position): string {
    return text.replace(LITERAL_OR_REFERENCE, (match, name: string | undefined) => {
      if (name === undefined) return match
      let replacement = ''
      this.inParameterEntity(name, place, (inner) => {
        replacement = this.#withParameters(inner.text.slice(inner.offset), place)
      })
      return ` ${replacement} `
    })
  }

  /** After `<![`: returns true for an INCLUDE section, and steps over an IGNORE one. */
  #entersSection(input: Input, start: number): boolean {
    const written = input.readUntil('[', 'This conditional section', start)
    const keyword = this.#withParameters(written, input.positionFrom(start)).trim()
    if (keyword === 'INCLUDE') return true
    if (keyword !== 'IGNORE' && !(keyword === '' && this.dtd.isPartial)) {
      throw input.malformed(`A conditional section is INCLUDE or IGNORE, not \`${keyword}\`. Correct it`, start)
    }
    for (let depth = 1; depth > 0; ) {
      const bracket = input.match(/<!\[|\]\]>/g)?.[0]
      if (!bracket) throw input.malformed('This conditional section is never closed. End it with `]]>`', start)
      depth += bracket === '<![' ? 1 : -1
    }
    return false
  }
}
