import { words } from '../../parse/walk.ts'
import type { Keywords } from './keywords.ts'

export function fileTagsIn(keywords: Keywords): string[] {
  return [...new Set(words(keywords.values('FILETAGS').join(' ').replaceAll(':', ' ')))]
}

/** Tells the tags that `#+EXCLUDE_TAGS` or `#+SELECT_TAGS` names, with the members of the groups among them. */
export function tagTest(keywords: Keywords, key: string, byDefault: string): (tag: string) => boolean {
  // Before Org 8 the keyword began with `EXPORT_`. To ignore that would publish what was meant to be private.
  const former = words(keywords.values(`EXPORT_${key}`).join(' '))
  const named = keywords.get(key).length > 0 ? words(keywords.values(key).join(' ')) : [byDefault]
  const tags = new Set([...named, ...former])
  const groups = tagGroupsIn(keywords)
  // A set's loop also reaches what is added to it, and so the members of members.
  for (const tag of tags) for (const member of groups.get(tag) ?? []) tags.add(member)
  return (tag) => tags.has(tag)
}

/** The members of each `[ group : a b ]` and `{ group : a b }` in `#+TAGS`. */
function tagGroupsIn(keywords: Keywords): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  let members: string[] | undefined
  let previous = ''
  for (const word of words(keywords.values('TAGS').join(' '))) {
    // `work(w)` also names a key to press.
    const tag = word.replace(/\(.\)$/, '')
    if (/^[[\]{}]$/.test(tag)) members = undefined
    else if (tag === ':') {
      members = groups.get(previous) ?? []
      groups.set(previous, members)
    } else members?.push(tag)
    previous = tag
  }
  return groups
}
