import type { Element, ElementContent } from 'hast'
import { at, element, reference, text } from '../../tree/build.ts'
import { textOf } from '../../tree/walk.ts'
import { classify } from '../objects/links.ts'
import { callHook } from '../prepare/call-hook.ts'
import { searchKey } from '../prepare/search.ts'
import type { Link } from '../syntax/object-types.ts'
import { fillLinkTemplate } from '../syntax/settings.ts'
import { words } from '../syntax/walk.ts'
import { fileLink, IMAGE, namesFile } from './file-links.ts'
import { keysForName, splitSearch } from './link-targets.ts'
import { ORG_REF_TYPES, orgRef } from './org-ref.ts'
import type { Handlers, Result, State } from './state.ts'

type LinkHandler = (link: Link, children: ElementContent[], state: State) => Result

/** These lead to something inside the author's Emacs, so their text gets no link. */
const EDITOR_TYPES = words('bbdb bibtex docview elisp eshell gnus help info man mhe mu4e notmuch orgit rmail shell')
const URL_TYPES = words('ftp gemini geo gopher http https irc ircs magnet mailto news sms tel xmpp')

/** The link types that a site knows besides those of the specification, and that need no brackets. */
export const MORE_LINK_TYPES = ['attachment', 'doi', ...ORG_REF_TYPES]

const BY_TYPE = new Map<string, LinkHandler>([
  ['file', fileLink],
  ['attachment', fileLink],
  ['custom-id', ({ path }, children) => internal([path], children)],
  ['id', ({ path }, children) => internal([`id:${splitSearch(path)[0]}`], children)],
  ['denote', ({ path }, children) => internal([`denote:${splitSearch(path)[0]}`], children)],
  [
    'radio',
    ({ path }, children) => reference({ to: [{ keys: [searchKey(path)] }], style: 'title', optional: true }, children),
  ],
  ['coderef', codeReference],
  [
    'doi',
    (link, children) =>
      external(`https://doi.org/${link.path}`, children.length > 0 ? children : [text(link.destination)]),
  ],
  ...URL_TYPES.map((type): [string, LinkHandler] => [type, (link, children) => external(link.destination, children)]),
  ...EDITOR_TYPES.map((type): [string, LinkHandler] => [type, unlinked]),
])

export const linkHandlers = {
  link: (node, state) => {
    const link = withType(node)
    const hook = Object.entries(state.context.settings.linkTypes).find(([type]) => type.toLowerCase() === link.linkType)
    const children = description(link, state)
    if (!hook) return convert(link, children, state)

    const [type, rule] = hook
    const call = (): string | undefined =>
      typeof rule === 'string' ? fillLinkTemplate(rule, link.path) : rule(link.path)
    const destination = callHook(`linkTypes.${type}`, link.position, call)
    if (!destination) return unlinked(link, children)
    const words = children.length > 0 || IMAGE.test(destination) ? children : [text(link.destination)]
    if (destination.startsWith('/')) return external(destination, words)
    return convert(withType({ ...link, ...classify(destination, state.syntax) }), words, state)
  },
} satisfies Handlers

/** In brackets more types are known, which in prose would be taken for words: "info:", "man:". */
function withType(link: Link): Link {
  const type = link.linkType === 'fuzzy' ? /^([a-z][a-z\d]*):\S/.exec(link.path)?.[1] : undefined
  const isKnown = type !== undefined && (URL_TYPES.includes(type) || EDITOR_TYPES.includes(type) || type === 'denote')
  return isKnown ? { ...link, linkType: type, path: link.path.slice(type.length + 1) } : link
}

function convert(link: Link, children: ElementContent[], state: State): Result {
  const handler = BY_TYPE.get(link.linkType)
  if (handler) return handler(link, children, state)
  return orgRef(link.linkType, link.path, children, state) ?? fuzzy(link, children, state)
}

function fuzzy(link: Link, children: ElementContent[], state: State): Element {
  const { destination } = link
  if (/^(?:[a-z][a-z\d+.-]*:\/\/|data:|javascript:)/i.test(destination)) return external(destination, children)
  if (namesFile(link, state)) return fileLink(link, children, state)
  return reference({ to: [state.names.address(keysForName(destination))], style: 'number' }, children)
}

/** A description that is a URL is no markup, and one that is the address of an image shows it. */
function description(link: Link, state: State): ElementContent[] {
  const written = link.description?.trim() ?? ''
  const address = /^<?((?:https?:|file:|attachment:|\.\.?\/)[^\s<>]+)>?$/.exec(written)?.[1]
  if (address === undefined) return state.all(link.children)
  if (!IMAGE.test(address)) return [text(written)]
  const image = convert({ ...link, ...classify(address, state.syntax) }, [], state)
  // The image is all that a screen reader has to name the link by.
  for (const node of [image].flat()) if (node?.type === 'element') at(node, link).properties.alt = link.path
  return [image ?? []].flat()
}

function internal(keys: string[], children: ElementContent[]): Element {
  return reference({ to: [{ keys }], style: 'number' }, children)
}

function external(destination: string, children: ElementContent[]): Element {
  const url = destination.replaceAll(' ', '%20')
  const isImage = /^data:image\//i.test(url) || (/^(?:https?:|\/)/i.test(url) && IMAGE.test(url.replace(/[?#].*/s, '')))
  if (children.length === 0 && isImage) return element('img', { src: url })
  return element('a', { href: url }, children.length > 0 ? children : [text(destination)])
}

function unlinked({ destination }: Link, children: ElementContent[]): ElementContent[] {
  return children.length > 0 ? children : [text(destination)]
}

/** It reads as the number of the line, or as the label. So does `(label)` in its description. */
function codeReference({ path: label }: Link, children: ElementContent[], state: State): Element {
  const node = internal([`(${label})`], children)
  state.atEnd.push(() => {
    const words = state.codeLabels.get(label)
    if (words === undefined) return
    if (textOf(node) === '') node.children.push(text(words))
    for (const child of children)
      if (child.type === 'text') child.value = child.value.replaceAll(`(${label})`, () => words)
  })
  return node
}
