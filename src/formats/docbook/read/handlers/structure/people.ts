import type { Element, ElementContent } from 'hast'
import { element, text } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { apart, each, enclosed, fields, joined, phrase } from '../../shapes.ts'
import { children, childrenExcept, hasOwnText, plain, tokens } from '../../source.ts'

const GIVEN_FIRST = ['honorific', 'firstname', 'givenname', 'othername', 'surname', 'lineage']
const FAMILY_FIRST = ['honorific', 'surname', 'firstname', 'givenname', 'othername', 'lineage']
const NAME_PARTS = new Set(GIVEN_FIRST)

/** The parts of a person's name, in the order in which they are said. */
export function nameParts(person: DocbookElement): DocbookElement[] {
  const isFamilyFirst = tokens(person, 'role').some((role) => /^(?:family-given|last-first)$/i.test(role))
  return (isFamilyFirst ? FAMILY_FIRST : GIVEN_FIRST).flatMap((part) => children(person, part))
}

function fullName(state: Conversion, node: DocbookElement): ElementContent[] {
  const isInverted = tokens(node, 'role').includes('last-first')
  const parts = nameParts(node)
  return parts.flatMap((part, index) => {
    const followsComma = part.localName === 'lineage' || (isInverted && parts[index - 1]?.localName === 'surname')
    return index === 0 ? state.one(part) : [text(followsComma ? ', ' : ' '), ...state.one(part)]
  })
}

/** A name, and then whatever else is said of the person. */
function person(state: Conversion, node: DocbookElement): Element {
  if (hasOwnText(node)) return phrase('span', node, state.content(node))
  const name = fullName(state, node)
  const details = apart(state, childrenExcept(node, NAME_PARTS))
  const title = name.length > 0 ? name : details[0]
  return mark(phrase('span', node, joined([name, ...details], ', ')), title ? { title } : {})
}

function email(state: Conversion, node: DocbookElement): Element {
  const href = `mailto:${plain(node)
    .replace(/^mailto:/, '')
    .replace(/[\s%?#]/g, encodeURIComponent)}`
  return element('a', { className: ['db-email'], href }, state.content(node))
}

export const people: BuiltIns = {
  ...each('author editor othercredit person personname', person),
  ...each('authorgroup affiliation collab org publisher confgroup', fields(', ')),
  ...each(
    `honorific firstname givenname othername surname lineage authorinitials contrib corpauthor corpcredit corpname
    collabname orgname orgdiv jobtitle shortaffil street pob postcode city state country phone fax otheraddr
    publishername confdates confnum confsponsor conftitle contractnum contractsponsor
    date pubdate year holder edition releaseinfo revnumber revremark`,
    enclosed('', ''),
  ),
  email,
}
