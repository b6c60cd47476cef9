import type { Page } from '../../src/project/document.ts'

/** What Recto uses of Starlight's sidebar. */
export type SidebarEntry = Link | Group

interface Link {
  type: 'link'
  label: string
  attrs: Record<string, unknown>
}

interface Group {
  type: 'group'
  label: string
  collapsed: boolean
  entries: SidebarEntry[]
}

const GROUP_MARK = 'data-recto-group'

/** The sidebar attributes of a page that opens a book or a part: the name that Starlight will give to its group. */
export function groupMark({ children, parent, shortTitle, id }: Page): Record<string, string> {
  return children.length > 0 ? { [GROUP_MARK]: parent ? shortTitle : (id.split('/').at(-1) ?? '') } : {}
}

/**
 * Gives each book and part its title and collapses it, which leaves the current branch open. The link to its own page
 * then reads `overview`. A group that the user has labelled stays as it is.
 */
export function titleGroups(entries: SidebarEntry[], overview: string, group?: Group): void {
  for (const entry of entries) {
    if (entry.type === 'group') {
      titleGroups(entry.entries, overview, entry)
      continue
    }
    const { [GROUP_MARK]: folder, ...attrs } = entry.attrs
    entry.attrs = attrs
    if (!group || typeof folder !== 'string') continue
    if (isSameName(group.label, folder)) Object.assign(group, { label: entry.label, collapsed: true })
    if (isSameName(group.label, entry.label)) entry.label = overview
  }
}

/** A folder's name has wide forms for the characters that a path cannot hold. */
function isSameName(one: string, other: string): boolean {
  const plain = (name: string): string => name.normalize('NFKC').replace(/\s+/g, ' ')
  return plain(one) === plain(other)
}
