import type { Headline, Inlinetask, OrgData, OrgNode } from '../../parse/element-types.ts'
import { isHeading, walkElements } from '../../parse/walk.ts'
import type { ExportOptions } from '../settings/export-options.ts'
import { DEFINITIONS, Keywords, SETTINGS } from '../settings/keywords.ts'
import { fileTagsIn, tagTest } from '../settings/tags.ts'
import type { Loaded } from './load.ts'
import { keepElements } from './splice.ts'

type Heading = Headline | Inlinetask

/** Removes what the author keeps back, and the `hidden` code. Returns all that is left out. */
export function prune(loaded: Loaded, options: ExportOptions, hidden: Set<OrgNode>): OrgNode[] {
  const { tree, keywords, footnotes } = loaded
  const isSelected = tagTest(keywords, 'SELECT_TAGS', 'export')
  const selected = fileTagsIn(keywords).some(isSelected) ? undefined : selection(tree, isSelected)
  const isWanted = headingTest(keywords, options)
  const showsHeading = (node: Heading): boolean =>
    isWanted(node) && (node.type === 'headline' ? (selected?.has(node) ?? true) : options.isOn('inline'))
  const isFolded = (node: OrgNode): boolean => isHeading(node) && isArchived(node) && options.get('arch') === 'headline'

  const shows = (node: OrgNode, parent: OrgNode): boolean => {
    if (node.type === 'plain-text') return true
    if (isFolded(parent)) return false
    if (isHeading(node)) return showsHeading(node)
    // A selection leaves out the text before the first headline.
    return !(selected && parent === tree) && !hidden.has(node) && showsElement(node, options)
  }
  const removed = [...loaded.commented]
  // A footnote shows even where the subtree that defines it does not.
  for (const root of [tree, ...footnotes]) keepElements(root, shows, removed)
  return removed
}

/**
 * The keywords without those that describe what was left out of a post, or a file that is included there.
 * A whole file may keep its own title under a private heading, as in Emacs.
 */
export function publicKeywords({ keywords, post }: Loaded, leftOut: OrgNode[], file: string): Keywords {
  const hidden = new Set<OrgNode>()
  for (const node of leftOut) if (isHeading(node)) walkElements(node, (child) => hidden.add(child))
  const isSetting = (key: string): boolean =>
    DEFINITIONS.test(key) || (SETTINGS.test(key) && !(post && key.startsWith('HUGO_')))
  return new Keywords(
    keywords.all.filter((node) => !hidden.has(node) || isSetting(node.key) || (!post && node.position?.file === file)),
  )
}

/** Tells whether its tags and its state let a heading be published. */
export function headingTest(keywords: Keywords, options: ExportOptions): (node: Heading) => boolean {
  const isExcluded = tagTest(keywords, 'EXCLUDE_TAGS', 'noexport')
  const isFileExcluded = fileTagsIn(keywords).some(isExcluded)
  return (node) =>
    !isFileExcluded &&
    !node.tags.some(isExcluded) &&
    (!isArchived(node) || options.isOn('arch')) &&
    showsTask(node, options)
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

export function isArchived({ tags }: Heading): boolean {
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
