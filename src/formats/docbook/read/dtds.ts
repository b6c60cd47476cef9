import { characterEntities } from 'character-entities'
import { ISO_ENTITIES } from './iso-entities.ts'

const PUBLIC_IDS =
  /^(?:-\/\/(?:OASIS|Norman Walsh)\/\/\w+ .*DocBo?o?k|ISO 8879[:-]1986\/\/ENTITIES |-\/\/W3C\/\/ENTITIES )/i
const DTD_FILES = /^(?:s?docbookx?(?:xi|-?v?[\d.]+)?|sdocbook-custom|sdocbookref|db[\d.]+xml|dbmathml|dbsvg)\.dtd$/i
const MODULE_FILES = /^(?:(?:db(?:cent|hier|notn|pool)x?|htmltblx)\.mod|(?:calstblx|soextblx)\.dtd)$/i
const ENTITY_FILES = /^iso-?(?:ams[abcnor]|box|cyr[12]|dia|grk[1-4]|lat[12]|num|pub|tech)\.ent$/i

let entities: ReadonlyMap<string, string> | undefined

function characters(): ReadonlyMap<string, string> {
  entities ??= new Map([...Object.entries(characterEntities), ...ISO_ENTITIES])
  return entities
}

/** The character entities of a DocBook DTD, or of one of its modules. Any other DTD gives `undefined`. */
export function knownDtd(ids: {
  publicId?: string | undefined
  systemId?: string | undefined
}): ReadonlyMap<string, string> | undefined {
  const file = ids.systemId?.split(/[/\\]/).at(-1) ?? ''
  const isKnownFile = [DTD_FILES, MODULE_FILES, ENTITY_FILES].some((pattern) => pattern.test(file))
  return isKnownFile || PUBLIC_IDS.test(ids.publicId ?? '') ? characters() : undefined
}

export function characterEntity(name: string): string | undefined {
  return characters().get(name)
}
