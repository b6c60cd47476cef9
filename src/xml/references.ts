import type { Position } from 'unist'
import { type Dtd, referencedCharacter } from './dtd.ts'
import { Input, NAME } from './input.ts'
import type { Session } from './session.ts'

/** Its groups are the digits of a character reference, or the name of an entity. */
export const REFERENCE = new RegExp(`&(?:#(x[\\da-fA-F]+|\\d+)|(${NAME}));`, 'uy')
export const BARE_AMPERSAND = '`&` begins a reference such as `&name;`. Write `&amp;` for the character'

const NEEDS_WORK = /[&<\t\n\r]/
const PLAIN_RUN = /[^&<]+/y

export interface Declarations {
  dtd: Dtd
  session: Session
}

/** The value of an attribute as written at `offset`, with references replaced and each white space a space. */
export function attributeValue(written: string, input: Input, offset: number, declarations: Declarations): string {
  if (!NEEDS_WORK.test(written)) return written
  const place = input.pointAt(offset)
  return expand(written, { start: place, end: place, file: input.file }, declarations)
}

function expand(written: string, place: Position, declarations: Declarations): string {
  const { dtd, session } = declarations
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
      const entity = dtd.require(name, session, place)
      if (entity.type === 'external')
        throw input.malformed(`\`${reference}\` is a file, which an attribute cannot hold. Write the value out`)
      if (entity.type === 'internal') session.spend(entity.value.length, `Expanding \`${reference}\``, place)
      value +=
        entity.type === 'characters'
          ? entity.value
          : session.insideEntity(reference, place, () => expand(entity.value, place, declarations))
    }
  }
  return value
}
