import { slug } from 'github-slugger'
import type { Element } from 'hast'
import { displayPlace } from '../core/messages/format.ts'
import { idOf } from '../core/tree/attributes.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { mark, marksOf } from '../core/tree/marks.ts'
import { idCarrierOf, isContainer } from '../core/tree/structure.ts'
import { plainText, titleOf } from '../core/tree/titles.ts'
import { isNumberedBlock, type Kinds, kindsOf } from '../references/kinds.ts'
import type { StepContext } from './step.ts'

const LONGEST_SLUG = 80
const FOOTNOTE = 'footnote'

/** Makes ids unique, and gives one to all that can be linked to. It runs after numbering. */
export function assignIds(tree: IndexedTree, { settings, warn }: StepContext): void {
  const kinds = kindsOf(settings)
  const owners = new Map<string, Element>()
  const wanting: [node: Element, hint: string][] = []
  const positionOf = (node: Element): Element['position'] => node.position ?? tree.parentOf(node).position

  tree.elements.forEach((node) => {
    const id = idOf(node)
    const owner = id === undefined ? undefined : owners.get(id)
    if (id !== undefined && owner) {
      const [position, first] = [positionOf(node), displayPlace(positionOf(owner), settings.cwd)]
      const reason = `The id \`${id}\` is already used${first && ` at ${first}`}, and links go there. Rename one of the two`
      // A snippet that is included twice has only one id that the author could rename.
      if (!position || first !== displayPlace(position, settings.cwd)) warn('duplicate-id', reason, position)
      delete node.properties.id
      wanting.push([node, id])
    } else if (id !== undefined) owners.set(id, node)

    const hint = hintFor(node, kinds)
    if (hint !== undefined) wanting.push([idCarrierOf(node), hint])
  })

  const nextSuffix = new Map([[FOOTNOTE, 1]])
  for (const [node, hint] of wanting) {
    if (idOf(node) !== undefined) continue
    let suffix = nextSuffix.get(hint) ?? 0
    let id = suffix === 0 ? hint : `${hint}-${suffix}`
    while (owners.has(id)) id = `${hint}-${++suffix}`
    if (suffix > 0) nextSuffix.set(hint, suffix)
    owners.set(id, node)
    node.properties.id = id
    mark(node, { generatedId: true })
  }
}

/** What the element's id should look like, if it needs one. */
function hintFor(node: Element, kinds: Kinds): string | undefined {
  if (node.tagName !== 'section' && !node.data?.recto) return undefined
  if (idOf(idCarrierOf(node)) !== undefined || isContainer(node)) return undefined
  const { idHint, names, localNames, footnote, number, kind } = marksOf(node)
  if (idHint !== undefined) return idHint.replace(/\s+/g, '-') || 'target'
  if (node.tagName === 'section') return slugOf(plainText(titleOf(node) ?? [])) || 'section'
  if (footnote) return FOOTNOTE
  if (number !== undefined && isNumberedBlock(kinds.get(kind))) {
    return slugOf(`${kind} ${plainText(titleOf(node) ?? [])}`)
  }
  const name = names?.[0] ?? localNames?.[0]
  return name === undefined ? undefined : slugOf(name.replaceAll(':', '-')) || 'target'
}

export function slugOf(title: string): string {
  const words = slug(title.normalize('NFC').replace(/\s+/g, ' ').trim())
  return words.length > LONGEST_SLUG ? [...words].slice(0, LONGEST_SLUG).join('') : words
}
