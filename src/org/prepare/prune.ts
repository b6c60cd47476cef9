import type { Headline, Inlinetask, OrgData, OrgNode } from '../syntax/element-types.ts'
import { isHeading, walkOrg, words } from '../syntax/walk.ts'
import type { ExportOptions } from './export-options.ts'
import type { Keywords } from './keywords.ts'
import { setChildren } from './splice.ts'

type Heading = Headline | Inlinetask

/** Removes the subtrees and the elements that the author keeps back. `hidden` are more of them. */
export function prune(tree: OrgData, keywords: Keywords, options: ExportOptions, hidden: Set<OrgNode>): void {
  const fileTags = fileTagsIn(keywords)
  const isExcluded = tagTest(keywords, 'EXCLUDE_TAGS', 'noexport')
  const isSelected = tagTest(keywords, 'SELECT_TAGS', 'export')
  const isFileExcluded = fileTags.some(isExcluded)
  const selected = fileTags.some(isSelected) ? undefined : selection(tree, isSelected)

  const showsHeading = (node: Heading): boolean =>
    !isFileExcluded &&
    !node.tags.some(isExcluded) &&
    (node.type === 'headline' ? (selected?.has(node) ?? true) : options.isOn('inline')) &&
    (!isArchived(node) || options.isOn('arch')) &&
    showsTask(node, options)
  const shows = (node: OrgNode): boolean =>
    isHeading(node) ? showsHeading(node) : !hidden.has(node) && showsElement(node, options)

  const pruneChildren = (parent: OrgNode): boolean => {
    if (!('children' in parent) || parent.type === 'table' || parent.type === 'paragraph') return false
    const children: OrgNode[] = parent.children
    const isFolded = isHeading(parent) && isArchived(parent) && options.get('arch') === 'headline'
    if (isFolded) setChildren(parent, children.slice(0, 1))
    else if (!children.every(shows)) setChildren(parent, children.filter(shows))
    return true
  }
  if (selected) tree.children = tree.children.filter(({ type }) => type === 'headline')
  pruneChildren(tree)
  walkOrg(tree, pruneChildren)
}

export function fileTagsIn(keywords: Keywords): string[] {
  return [...new Set(words(keywords.values('FILETAGS').join(' ').replaceAll(':', ' ')))]
}

function tagTest(keywords: Keywords, key: string, byDefault: string): (tag: string) => boolean {
  // Before Org 8 the keyword began with `EXPORT_`. To ignore that would publish what was meant to be private.
  const former = words(keywords.values(`EXPORT_${key}`).join(' '))
  const named = keywords.get(key).length > 0 ? words(keywords.values(key).join(' ')) : [byDefault]
  const tags = new Set([...named, ...former])
  return (tag) => tags.has(tag)
}

/** The headlines with a selecting tag, with all above and below them. With none, nothing is selected. */
function selection(tree: OrgData, isSelected: (tag: string) => boolean): Set<Headline> | undefined {
  const selected = new Set<Headline>()
  const visit = (parent: OrgData | Headline, isInside: boolean): boolean => {
    let holdsSelection = false
    for (const child of parent.children) {
      if (child.type !== 'headline') continue
      const isChosen = isInside || child.tags.some(isSelected)
      if (!visit(child, isChosen) && !isChosen) continue
      selected.add(child)
      holdsSelection = true
    }
    return holdsSelection
  }
  return visit(tree, false) ? selected : undefined
}

function isArchived({ tags }: Heading): boolean {
  return tags.includes('ARCHIVE')
}

function showsTask({ todoKeyword, todoType }: Heading, options: ExportOptions): boolean {
  const tasks = options.get('tasks')
  if (todoKeyword === undefined) return true
  return tasks === 'todo' || tasks === 'done' ? tasks === todoType : options.allows('tasks', todoKeyword)
}

function showsElement(node: OrgNode, options: ExportOptions): boolean {
  switch (node.type) {
    case 'drawer':
      // Out of its place, a property drawer parses as an ordinary one, and is no less private.
      return node.name.toUpperCase() !== 'PROPERTIES' && options.allows('d', node.name)
    case 'clock':
      return options.isOn('c')
    case 'fixed-width':
      return options.isOn(':')
    case 'latex-environment':
      return options.isOn('tex')
    case 'planning':
      return options.isOn('p')
    case 'table':
      return options.isOn('|')
    default:
      return true
  }
}
