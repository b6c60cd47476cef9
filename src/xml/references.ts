import path from 'node:path'
import type { Position } from 'unist'
import type { Element } from 'xast'
import { type Dtd, type Entity, referencedCharacter } from './dtd/dtd.ts'
import { pathOfFileUrl } from './ids.ts'
import { Input, NAME } from './input.ts'
import type { Session } from './session.ts'

/** Its groups are the digits of a character reference, or the name of an entity. */
export const REFERENCE = new RegExp(`&(?:#(x[\\da-fA-F]+|\\d+)|(${NAME}));`, 'uy')
export const BARE_AMPERSAND = '`&` begins a reference such as `&name;`. Write `&amp;` for the character'

const NEEDS_WORK = /[&<\t\n\r]/
const PLAIN_RUN = /[^&<]+/y

export interface Declarations {
  dtd: Dtd
  /** Those of the files that XInclude this one, the nearest first. */
  includers: Dtd[]
  session: Session
}

/** The entity that the file declares, or else one of its includers. */
function findEntity(name: string, { dtd, includers, session }: Declarations): Entity | undefined {
  const own = dtd.entity(name)
  if (own || includers.length === 0) return own
  session.borrowings += 1
  session.memory.spoil()
  return includers.find((includer) => includer.entity(name))?.entity(name)
}

/** As `findEntity`, but it also tries the fallback. An unknown name is reported, and stays as it is written. */
export function requireEntity(name: string, place: Position, declarations: Declarations): Entity {
  const entity = findEntity(name, declarations)
  if (entity) return entity
  const { dtd, includers, session } = declarations
  const value = session.options.fallbackEntity?.(name)
  if (value === undefined) {
    const suspect = [dtd, ...includers].find(({ unread }) => unread.length > 0) ?? dtd
    suspect.reportUndefined(`&${name};`, place, session)
  }
  return { type: 'characters', value: value ?? `&${name};` }
}

/** Sets the element's `unparsedEntity`, if it names one. */
export function findUnparsedEntity(element: Element, declarations: Declarations): void {
  const { entityAttribute, redirect } = declarations.session.options
  const name = entityAttribute && element.attributes[entityAttribute]
  const entity = name ? findEntity(name.trim(), declarations) : undefined
  if (entity?.type !== 'external') return
  const url = redirect?.(entity.id) ?? entity.id.systemId
  const [file, folder] = [pathOfFileUrl(url), path.dirname(entity.from)]
  element.unparsedEntity = {
    systemId: file ? path.relative(folder, path.resolve(folder, file)) : url,
    from: entity.from,
  }
}

/** The value of an attribute as written at `offset`, with references replaced and each white space a space. */
export function attributeValue(written: string, input: Input, offset: number, declarations: Declarations): string {
  if (!NEEDS_WORK.test(written)) return written
  const place = input.pointAt(offset)
  return expand(written, { start: place, end: place, file: input.file }, declarations)
}

function expand(written: string, place: Position, declarations: Declarations): string {
  const { session } = declarations
  const input = new Input(written, place.file ?? '', place)
  let value = ''
  while (!input.isDone) {
    value += input.match(PLAIN_RUN)?.[0].replace(/[\t\n\r]/g, ' ') ?? ''
    if (input.isDone) break
    if (input.take('<'))
      throw input.malformed("An attribute's value cannot hold `<`. Write `&lt;`, or add the closing quote")
    const [reference = '', digits, name] = input.match(REFERENCE) ?? []
    if (digits !== undefined) value += referencedCharacter(digits, input, 0)
    else if (name === undefined) throw input.malformed(BARE_AMPERSAND)
    else {
      const entity = requireEntity(name, place, declarations)
      if (entity.type === 'external')
        throw input.malformed(`\`${reference}\` is a file, which an attribute cannot hold. Write the value out`)
      if (entity.type === 'internal')
        session.spend('entities', entity.value.length, `Expanding \`${reference}\``, place)
      value +=
        entity.type === 'characters'
          ? entity.value
          : session.insideEntity(reference, place, () => expand(entity.value, place, declarations))
    }
  }
  return value
}
