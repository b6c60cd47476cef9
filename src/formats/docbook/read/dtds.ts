import { characterEntities } from 'character-entities'
import { own } from '../../../core/own.ts'
import type { ExternalId } from '../../../xml/ids.ts'
import type { ParseOptions } from '../../../xml/session.ts'
import { ISO_ENTITIES, ISO_SETS } from './iso-entities.ts'

const DOCBOOK_IDS = /^-\/\/(?:OASIS|Norman Walsh)\/\/(\w+) .*DocBo?o?k/i
const ENTITY_SET_IDS = /^(?:ISO 8879[:-]1986|-\/\/W3C)\/\/ENTITIES /i
const DTD_FILES = /^(?:s?docbookx?(?:xi|-?v?[\d.]+)?|sdocbook-custom|sdocbookref|db[\d.]+xml|dbmathml|dbsvg)\.dtd$/i
const MODULE_FILES = /^(?:(?:db(?:cent|hier|notn|pool)x?|htmltblx)\.mod|(?:calstblx|soextblx)\.dtd)$/i
const ENTITY_FILES = /^iso-?(ams[abcnor]|box|cyr[12]|dia|grk[1-4]|lat[12]|num|pub|tech)\.ent$/i
const VERSION_5 = /DocBook (?:XML )?V?5\.|\/5\.\d[^/]*\/(?:dtd\/)?docbook(?:xi)?\.dtd$/i

const NONE: ReadonlyMap<string, string> = new Map()
const sets = new Map<string, ReadonlyMap<string, string>>()

/** The characters of DocBook's names and of HTML's, for a name that the document does not declare. */
function characterEntity(name: string): string | undefined {
  return ISO_ENTITIES.get(name) ?? own(characterEntities, name)
}

/** One of the ISO sets, or without a name all that DocBook 4 declares. */
function entitySet(set = ''): ReadonlyMap<string, string> {
  const known = sets.get(set)
  if (known) return known
  const names = (ISO_SETS[set] ?? `${Object.values(ISO_SETS).join(' ')} euro`).split(/\s+/)
  const entities = new Map(names.map((name) => [name, characterEntity(name) ?? '']))
  sets.set(set, entities)
  return entities
}

/**
 * The entities that a DocBook DTD, or one of its modules, declares. Any other DTD gives `undefined`.
 * They win over later declarations, so they must be no more than the real file has.
 */
function knownDtd({ publicId = '', systemId }: ExternalId): ReadonlyMap<string, string> | undefined {
  const file = systemId.split(/[/\\]/).at(-1) ?? ''
  const set = ENTITY_FILES.exec(file)?.[1]
  if (set) return entitySet(set.toLowerCase())
  if (ENTITY_SET_IDS.test(publicId)) return NONE
  if (/^dbcentx?\.mod$/i.test(file) || /ENTITIES DocBook (?:XML )?Character Entities/i.test(publicId))
    return entitySet()
  if (MODULE_FILES.test(file)) return NONE
  const textClass = DOCBOOK_IDS.exec(publicId)?.[1] ?? (DTD_FILES.test(file) ? 'DTD' : undefined)
  if (textClass === undefined) return undefined
  return textClass.toUpperCase() === 'DTD' && !VERSION_5.test(publicId) && !VERSION_5.test(systemId)
    ? entitySet()
    : NONE
}

/** What DocBook's DTDs would tell the parser. */
export const DOCBOOK_XML: ParseOptions = {
  knownDtd,
  fallbackEntity: characterEntity,
  entityAttribute: 'entityref',
  idReferences: ['linkend', 'linkends', 'endterm', 'otherterm', 'startref', 'zone', 'arearefs'],
}
