import { NAME, NAME_TOKEN } from '../input.ts'

const LITERAL = `(?:"[^"]*"|'[^']*')`
const ELEMENT = new RegExp(String.raw`^\s+${NAME}\s+(\S.*)$`, 'us')
const MIXED = new RegExp(String.raw`^\(\s*#PCDATA\s*(?:\)\*?|(?:\|\s*${NAME}\s*)+\)\*)$`, 'u')
const NAMES = new RegExp(NAME, 'gu')
/** A choice or a sequence whose parts are already reduced to `n`. */
const GROUP = /\(\s*n[?*+]?\s*(?:(?:\|\s*n[?*+]?\s*)*|(?:,\s*n[?*+]?\s*)+)\)/g
const DEEPEST_GROUP = 100
/** SGML says after the name which tags may be left out, as in `- O`. */
const SGML_ELEMENT = /\s[-O]\s+[-O]\s/i
/** As in SGML, `SYSTEM` may stand alone. */
const NOTATION = new RegExp(String.raw`^\s+${NAME}\s+(?:SYSTEM|PUBLIC\s+(${LITERAL}))(?:\s+${LITERAL})?\s*$`, 'u')

const choiceOf = (item: string): string => String.raw`\(\s*${item}\s*(?:\|\s*${item}\s*)*\)`
const ENUMERATION = new RegExp(String.raw`^(?:NOTATION\s+${choiceOf(NAME)}|${choiceOf(NAME_TOKEN)})$`, 'u')

/** `body` is what stands between `<!ELEMENT` and `>`. */
export function isElementDeclaration(body: string): boolean {
  const content = ELEMENT.exec(body)?.[1]?.trimEnd() ?? ''
  if (content === 'EMPTY' || content === 'ANY' || MIXED.test(content) || SGML_ELEMENT.test(body)) return true
  let model = content.replace(NAMES, 'n')
  for (let depth = 0; depth < DEEPEST_GROUP && model.includes('('); depth += 1) model = model.replace(GROUP, 'n')
  return content.startsWith('(') && /^n[?*+]?$/.test(model)
}

export function isNotationDeclaration(body: string): boolean {
  const match = NOTATION.exec(body)
  return match !== null && faultInPublicId(match[1]?.slice(1, -1) ?? '') === undefined
}

export function isAttributeType(type: string): boolean {
  return !type.endsWith(')') || ENUMERATION.test(type)
}

/** The first character that a public id cannot hold. */
export function faultInPublicId(id: string): string | undefined {
  return /[^\w \n\r'()+,./:=?;!*#@$%-]/u.exec(id)?.[0]
}
