import type { Use } from '../core/input/files.ts'
import { placeOf } from '../core/messages/format.ts'
import { isError, warnInto } from '../core/messages/message.ts'
import { headingOf } from '../core/tree/structure.ts'
import { textOf } from '../core/tree/walk.ts'
import { type Document, emptyDocument } from './document.ts'

/**
 * Decides whether a file goes without a page, given how the other files use it.
 * If so, returns what is left of it: at most a document that only says why.
 */
export function passedOver(document: Document, use: Use | undefined): Document[] | undefined {
  const { source, settings, messages, isTitled } = document
  const left = emptyDocument(document)
  const warn = warnInto(left.messages, source.path, settings.rules)
  const error = messages.find(isError)

  if (use === 'private') {
    const fix = 'To publish it, include it elsewhere or name it on its own'
    warn('no-page', `This file has no page, as it is included only where nothing is published. ${fix}`, {}, 'advice')
  } else if (use === undefined) {
    // A folder of documents often holds other XML too, such as a catalogue or a feed.
    if (source.isNamed || error?.ruleId !== 'not-docbook') return undefined
    warn('not-docbook', `Passed over: ${error.reason}`, placeOf(error))
  } else if (use === 'part' && isTitled) {
    return undefined
  } else if (use === 'part' && error && error.ruleId !== 'not-docbook') {
    const reason = `This file lends text to another, and has no page as it does not read on its own: ${error.reason}`
    warn('no-page', reason, placeOf(error), 'advice')
  } else if (use === 'part' && hasText(document)) {
    const fix = 'To publish all of it, give it a title'
    warn('no-page', `This file lends text to another and has no title, so it has no page. ${fix}`, {}, 'advice')
  }
  return left.messages.length > 0 ? [left] : []
}

/** A file of settings has none. */
function hasText({ pages }: Document): boolean {
  return pages.some(({ container }) =>
    container.children.some((child) => child !== headingOf(container) && /\S/.test(textOf(child))),
  )
}
