import type { Element, ElementContent } from 'hast'
import { mappedPath } from '../../../../core/input/paths.ts'
import { element, reference, text } from '../../../../core/tree/build.ts'
import type { Address } from '../../../../core/tree/marks.ts'
import { kindsOf } from '../../../../references/kinds.ts'
import type { Link } from '../../parse/object-types.ts'
import { classify } from '../../parse/objects/links.ts'
import { words } from '../../parse/walk.ts'
import { searchKey } from '../document/search.ts'
import { refLink } from '../hugo/refs.ts'
import { fileLink, IMAGE, namesFile } from './file-links.ts'
import { infoUrl } from './info-manuals.ts'
import { keysFor, keysForName, splitSearch } from './link-targets.ts'
import { ORG_REF_TYPES, orgRef } from './org-ref.ts'
import type { Result, State } from './state.ts'

/** `children` are the link's description, and may be none. */
type LinkHandler = (link: Link, children: ElementContent[], state: State) => Result

/** These lead to something inside the author's Emacs, so their text gets no link. */
const EDITOR_TYPES = words('bbdb bibtex docview elisp eshell gnus help man mhe mu4e notmuch orgit rmail shell')
const URL_TYPES = words('ftp gemini geo gopher http https irc ircs magnet mailto news sms tel xmpp')

/** The link types that need no brackets, besides those of the specification. */
export const MORE_LINK_TYPES = ['attachment', 'doi', ...ORG_REF_TYPES]
/** In prose, these would be taken for words: "info:", "man:". */
const BRACKETED_TYPES = new Set([...URL_TYPES, ...EDITOR_TYPES, 'denote', 'info', 'xref'])

const BY_TYPE = new Map<string, LinkHandler>([
  ...Object.entries({
    attachment: fileLink,
    coderef,
    'custom-id': customId,
    denote: id,
    doi,
    file: fileLink,
    id,
    info,
    radio,
    xref,
  }),
  ...URL_TYPES.map((type): [string, LinkHandler] => [type, (link, children) => external(link.destination, children)]),
  ...EDITOR_TYPES.map((type): [string, LinkHandler] => [type, unlinked]),
])

export function convertLink(link: Link, children: ElementContent[], state: State): Result {
  // READMEs write their badges so.
  if (link.linkType === 'file' && /^https?:\/\//i.test(link.path)) {
    return convertLink({ ...link, ...classify(link.path, state.syntax) }, children, state)
  }
  if (link.linkType !== 'file' && mappedPath(link.destination, state.context.settings)) {
    return fileLink({ ...link, path: link.destination }, children, state)
  }
  const handler = BY_TYPE.get(link.linkType)
  if (handler) return handler(link, children, state)
  return orgRef(link.linkType, link.path, children, state) ?? fuzzy(link, children, state)
}

/** Gives a link in brackets one of the types that only such links can have. */
export function withType(link: Link): Link {
  const type = link.linkType === 'fuzzy' ? /^([a-z][a-z\d]*):\S/.exec(link.path)?.[1] : undefined
  return type && BRACKETED_TYPES.has(type) ? { ...link, linkType: type, path: link.path.slice(type.length + 1) } : link
}

export function external(destination: string, children: ElementContent[]): Element {
  const url = destination.replaceAll(' ', '%20')
  const isImage = /^data:image\//i.test(url) || (/^(?:https?:|\/)/i.test(url) && IMAGE.test(url.replace(/[?#].*/s, '')))
  if (children.length === 0 && isImage) return element('img', { src: url })
  return element('a', { href: url }, children.length > 0 ? children : [text(destination)])
}

export function unlinked({ destination }: Link, children: ElementContent[]): ElementContent[] {
  return children.length > 0 ? children : [text(destination)]
}

function internal(address: Address, children: ElementContent[], { options }: State): Element {
  const mayBeBroken = options.get('broken-links') === 't'
  return reference({ to: [address], style: 'number', ...(mayBeBroken && { optional: true }) }, children)
}

function fuzzy(link: Link, children: ElementContent[], state: State): Element {
  const { destination } = link
  if (/^(?:[a-z][a-z\d+.-]*:\/\/|data:|javascript:)/i.test(destination)) return external(destination, children)
  const page = refLink(destination, children)
  if (page) return page
  if (namesFile(link, state)) return fileLink(link, children, state)
  const address = state.names.address(keysForName(destination))
  const type = /^([a-z][\w+-]*):\S/i.exec(destination)?.[1]
  if (type && !kindsOf(state.context.settings).byIdPrefix(destination)) {
    address.hint = `If \`${type}:\` is a type of link, define it with \`#+LINK\` or the \`linkTypes\` option`
  }
  return internal(address, children, state)
}

function customId({ path }: Link, children: ElementContent[], state: State): Element {
  return internal(state.names.address([path]), children, state)
}

function id({ linkType, path }: Link, children: ElementContent[], state: State): Element {
  const [name, search] = splitSearch(path)
  const [key, keys] = [`${linkType}:${name}`, keysFor(search)]
  return internal(keys.length > 0 ? { keys, document: key } : { keys: [key] }, children, state)
}

function info(link: Link, children: ElementContent[]): Result {
  const url = infoUrl(link.path)
  return url ? external(url, children.length > 0 ? children : [text(link.path)]) : unlinked(link, children)
}

function xref({ path }: Link, children: ElementContent[]): Element {
  return reference({ to: [{ keys: [`xref:${path}`] }], style: 'label' }, children)
}

function radio({ path }: Link, children: ElementContent[]): Element {
  return reference({ to: [{ keys: [searchKey(path)] }], style: 'title', optional: true }, children)
}

function doi(link: Link, children: ElementContent[]): Element {
  return external(`https://doi.org/${link.path}`, unlinked(link, children))
}

/** It reads as the number of the line, or as the label. So does `(label)` in its description. */
function coderef({ path: label }: Link, children: ElementContent[], state: State): Element {
  state.atEnd.push(() => {
    const shown = state.codeLabels.get(label)
    if (shown === undefined) return
    for (const child of children) {
      if (child.type === 'text') child.value = child.value.replaceAll(`(${label})`, () => shown)
    }
    if (children.length === 0) children.push(text(shown))
  })
  return internal({ keys: [`(${label})`] }, children, state)
}
