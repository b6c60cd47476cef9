import type { ElementContent } from 'hast'
import { at, text } from '../../../../core/tree/build.ts'
import { plainText } from '../../../../core/tree/titles.ts'
import { isElement } from '../../../../core/tree/walk.ts'
import type { LinkTypes } from '../../options.ts'
import { fillLinkTemplate } from '../../parse/definitions.ts'
import type { Link } from '../../parse/object-types.ts'
import { classify } from '../../parse/objects/links.ts'
import { adopt, callHook } from '../settings/hooks.ts'
import { IMAGE } from './file-links.ts'
import { convertLink, external, unlinked, withType } from './link-types.ts'
import { type Handlers, listOf, type Result, type State } from './state.ts'

export const linkHandlers = {
  link: (node, state) => {
    const link = withType(node)
    const children = description(link, state)
    const { linkTypes } = state.context.settings
    const [, hook] = Object.entries(linkTypes).find(([type]) => type.toLowerCase() === link.linkType) ?? []
    const content = listOf(hook ? throughHook(link, hook, children, state) : convertLink(link, children, state))
    // An image may have no alternative text, and then a screen reader needs something else to call the link.
    const [anchor] = content
    if (isElement(children[0], 'img') && isElement(anchor, 'a'))
      anchor.properties.title = link.destination.replace(/^file:/, '')
    return content
  },
} satisfies Handlers

function throughHook(link: Link, hook: LinkTypes[string], children: ElementContent[], state: State): Result {
  const option = `linkTypes.${link.linkType}`
  const destination = callHook(option, link.position, () =>
    typeof hook === 'string' ? fillLinkTemplate(hook, link.path) : hook(link.path, plainText(children), children),
  )
  if (!destination) return unlinked(link, children)
  if (typeof destination !== 'string') return adopt(destination, option, link.position, children)
  const words = IMAGE.test(destination) ? children : unlinked(link, children)
  if (destination.startsWith('/')) return external(destination, words)
  return convertLink(withType({ ...link, ...classify(destination, state.syntax) }), words, state)
}

/** A description that is a URL is no markup, and one that is the address of an image shows it. */
function description(link: Link, state: State): ElementContent[] {
  const written = link.description?.trim() ?? ''
  const address = /^<?((?:https?:|file:|attachment:|\.\.?\/)[^\s<>]+)>?$/.exec(written)?.[1]
  if (address === undefined) return state.all(link.children)
  if (!IMAGE.test(address)) return [text(written)]
  return listOf(convertLink({ ...link, ...classify(address, state.syntax) }, [], state)).map((image) => at(image, link))
}
