import type { Position } from 'unist'
import type { Warn } from '../../core/messages/message.ts'
import type { ExternalId } from '../ids.ts'
import { type Input, NAME } from '../input.ts'
import { attributeValue, BARE_AMPERSAND, type Declarations } from '../references.ts'
import { type AttributeDeclaration, type Entity, referencedCharacter } from './dtd.ts'
import { faultInPublicId, isAttributeType } from './grammar.ts'

const LITERAL = /"([^"]*)"|'([^']*)'/y
const ATTRIBUTE_TYPE = /(?:NOTATION\s+)?\([^()]*\)|CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?/y
const NDATA = new RegExp(String.raw`\s+NDATA\s+${NAME}`, 'uy')
const IN_ENTITY_VALUE = new RegExp(`&#(x[\\da-fA-F]+|\\d+);|%(${NAME});|&${NAME};|&`, 'gu')

export interface DeclarationContext extends Declarations {
  /** Runs `read` on the text of a parameter entity. */
  inParameterEntity: (name: string, place: Position, read: (input: Input) => void) => void
}

export function readLiteral(input: Input): string | undefined {
  const match = input.match(LITERAL)
  return match ? (match[1] ?? match[2]) : undefined
}

/** Reads `SYSTEM "…"` or `PUBLIC "…" "…"`, if one is next. */
export function readExternalId(input: Input, warn: Warn): ExternalId | undefined {
  const start = input.offset
  const keyword = input.match(/(SYSTEM|PUBLIC)\s+/y)?.[1]
  if (!keyword) return undefined
  const first = readLiteral(input)
  const systemId = keyword === 'SYSTEM' ? first : input.skipSpace() ? readLiteral(input) : undefined
  if (systemId === undefined)
    throw input.malformed(
      `Write \`${keyword === 'SYSTEM' ? 'SYSTEM' : 'PUBLIC "id"'} "file"\`, with quotes: XML needs the file`,
    )
  const publicId = keyword === 'PUBLIC' ? first : undefined
  const stray = faultInPublicId(publicId ?? '')
  if (stray) {
    const reason = `A public id cannot hold \`${stray.replace('\t', '\\t')}\`. Remove it`
    warn('malformed-xml', reason, input.positionFrom(start), 'error')
  }
  return { publicId, systemId }
}

/** `input` is what stands between `<!ENTITY` and `>`, with parameter entities replaced. */
export function declareEntity(input: Input, context: DeclarationContext): void {
  const { dtd } = context
  const isParameter = input.match(/\s+%(?=\s)/y) !== null
  const name = input.skipSpace() ? input.name() : undefined
  const entity = name !== undefined && input.skipSpace() ? readDefinition(input, context) : undefined
  input.skipSpace()
  if (name === undefined || !entity || !input.isDone) {
    throw input.malformed(
      'This entity declaration is malformed. Write `<!ENTITY name "text">` or `<!ENTITY name SYSTEM "file">`',
    )
  }
  if (isParameter && entity.type === 'external' && entity.isUnparsed)
    reportSlip('A parameter entity is always parsed. Remove `NDATA`, or the `%`', input, context)
  const isDeclared = isParameter ? dtd.parameters.has(name) : dtd.entity(name) !== undefined
  if (!isDeclared) (isParameter ? dtd.parameters : dtd.general).set(name, entity)
}

function readDefinition(input: Input, context: DeclarationContext): Entity | undefined {
  const literal = readLiteral(input)
  if (literal !== undefined) return { type: 'internal', value: replacementText(literal, input, context) }
  const id = readExternalId(input, context.session.warn)
  return id && { type: 'external', id, from: input.file, isUnparsed: input.match(NDATA) !== null }
}

/** Characters and parameter entities are replaced now. General entities wait until the entity is used. */
function replacementText(literal: string, input: Input, context: DeclarationContext): string {
  return literal.replace(IN_ENTITY_VALUE, (reference, digits: string | undefined, parameter: string | undefined) => {
    if (reference === '&') throw input.malformed(BARE_AMPERSAND)
    if (digits !== undefined) return referencedCharacter(digits, input, 0)
    if (parameter === undefined) return reference
    let text = ''
    context.inParameterEntity(parameter, input.positionFrom(input.offset), (inner) => {
      text = replacementText(inner.text.slice(inner.offset), inner, context)
    })
    return text
  })
}

/** `input` is what stands between `<!ATTLIST` and `>`, with parameter entities replaced. */
export function declareAttributes(input: Input, context: DeclarationContext): void {
  const { dtd } = context
  const element = (input.skipSpace() && input.name()) || ''
  const declared = dtd.attributes.get(element) ?? new Map<string, AttributeDeclaration>()
  dtd.attributes.set(element, declared)
  let isSound = element !== ''
  while (input.skipSpace() && !input.isDone) {
    const name = input.name()
    const type = input.skipSpace() ? input.match(ATTRIBUTE_TYPE)?.[0] : undefined
    const hasNoDefault = input.match(/\s+#(?:REQUIRED|IMPLIED)/y) !== null
    const literal = !hasNoDefault && input.match(/\s+(?:#FIXED\s+)?/y) ? readLiteral(input) : undefined
    if (name === undefined || type === undefined || (!hasNoDefault && literal === undefined)) {
      isSound = false
      break
    }
    if (!isAttributeType(type) && !dtd.isPartial)
      reportSlip(`\`${type}\` is no list of values. Write \`(one | two)\``, input, context)
    const defaultValue = literal === undefined ? undefined : attributeValue(literal, input, 0, context)
    if (!declared.has(name)) declared.set(name, { defaultValue, type })
  }
  // It may lean on the parameter entities of a DTD that is not read.
  if ((!isSound || !input.isDone) && !dtd.isPartial) {
    reportSlip(
      'This attribute declaration is malformed. Write `<!ATTLIST element name CDATA "default">`',
      input,
      context,
    )
  }
}

/** An error after which the rest of the DTD can be read, so that `rules` may lower it. */
function reportSlip(reason: string, input: Input, { session }: DeclarationContext): void {
  session.warn('malformed-xml', reason, input.positionFrom(0), 'error')
}
