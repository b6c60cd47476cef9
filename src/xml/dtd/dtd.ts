import type { Position } from 'unist'
import type { ExternalId } from '../ids.ts'
import type { Input } from '../input.ts'
import type { Session } from '../session.ts'

export type Entity =
  /** Characters that are not parsed again: those of a predefined or a built-in entity. */
  | { type: 'characters'; value: string }
  | { type: 'internal'; value: string }
  /** `from` is the file that declares it. */
  | { type: 'external'; id: ExternalId; from: string; isUnparsed: boolean }

export interface AttributeDeclaration {
  defaultValue: string | undefined
  /** As written, such as `CDATA` or `ID`. In the values of any but `CDATA`, spaces fold. */
  type: string
}

const PREDEFINED = new Map<string, Entity>(
  Object.entries({ lt: '<', gt: '>', amp: '&', apos: "'", quot: '"' }).map(([name, value]) => [
    name,
    { type: 'characters', value },
  ]),
)

/** What a document type declares. The first declaration of a name wins. */
export class Dtd {
  readonly general = new Map(PREDEFINED)
  readonly parameters = new Map<string, Entity>()
  /** By element, then by attribute. */
  readonly attributes = new Map<string, Map<string, AttributeDeclaration>>()
  /** The entities of the known DTDs that it draws in. */
  readonly standIns = new Set<ReadonlyMap<string, string>>()
  /** The system ids of the parts that could not be read. */
  readonly unread: string[] = []

  /** `given` are the entities of the options, which come first. */
  constructor(given: Record<string, string>) {
    for (const [name, text] of Object.entries(given)) {
      // An `&` or a `<` that begins no markup stands for itself, as in `R&D`.
      const value = text.replace(/&(?!#?[\p{L}\d_.:-]+;)|<(?![\p{L}_/!?])/gu, (sign) => `&#${sign.charCodeAt(0)};`)
      if (name.startsWith('%')) this.parameters.set(name.slice(1), { type: 'internal', value: text })
      else if (!PREDEFINED.has(name)) this.general.set(name, { type: 'internal', value })
    }
  }

  /** Whether declarations may exist that were not seen. */
  get isPartial(): boolean {
    return this.standIns.size > 0 || this.unread.length > 0
  }

  entity(name: string): Entity | undefined {
    const declared = this.general.get(name)
    if (declared) return declared
    for (const entities of this.standIns) {
      const value = entities.get(name)
      if (value !== undefined) return { type: 'characters', value }
    }
    return undefined
  }

  /** Reports a reference to an entity that nothing declares. */
  reportUndefined(reference: string, place: Position, session: Session): void {
    const [unread] = this.unread
    const fix = unread
      ? `It may be in \`${unread}\`, which could not be read. Add that file, name a catalog for it in \`catalogs\`, or give the value in \`entities\``
      : 'Declare it in the DOCTYPE or in `entities`, or correct its name'
    session.warnOnceInFile('undefined-entity', `The entity \`${reference}\` is not declared. ${fix}`, place, 'error')
  }
}

/** The character that `&#…;` stands for. `digits` is what is between `&#` and `;`. */
export function referencedCharacter(digits: string, input: Input, offset: number): string {
  const code = digits.startsWith('x') ? Number.parseInt(digits.slice(1), 16) : Number(digits)
  const isAllowed =
    code < 0x20
      ? [9, 10, 13].includes(code)
      : code < 0xd800 || (code >= 0xe000 && code <= 0x10ffff && code >> 1 !== 0x7fff)
  if (!isAllowed) throw input.malformed(`XML does not allow the character \`&#${digits};\`. Remove it`, offset)
  return String.fromCodePoint(code)
}
