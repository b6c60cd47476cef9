import { displayPlace } from '../core/messages/format.ts'
import { failure, type Message, type Place } from '../core/messages/message.ts'
import type { Page } from './document.ts'

/** Sorts out the pages that would be published at the URL of an earlier one. */
export function findClashes(pages: Page[], cwd: string): Map<Page, Message> {
  const owners = new Map<string, Page>()
  const clashes = new Map<Page, Message>()
  for (const page of pages) {
    if (page.url === undefined) continue
    const owner = owners.get(page.url)
    if (owner) {
      const both = `${displayPlace(placeOf(owner), cwd)} and ${displayPlace(placeOf(page), cwd)}`
      clashes.set(
        page,
        failure('duplicate-page', `${both} are both the page \`${page.id}\`. Rename one`, placeOf(page)),
      )
    } else owners.set(page.url, page)
  }
  return clashes
}

function placeOf({ container, file }: Page): Place {
  return { ...container.position, file }
}
