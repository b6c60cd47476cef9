import { langOf } from '../../core/tree/structure.ts'
import { plainText } from '../../core/tree/titles.ts'
import { entryText } from '../lists.ts'
import { ReferenceText } from '../reference-text.ts'
import type { Resolver } from '../resolver.ts'
import type { Target } from '../targets.ts'
import type { InventoryItem } from './inventory.ts'

/** The ids and names that authors gave, each with its label and title. `resolver.href` starts from the top of the site. */
export function labelsOf(resolver: Resolver): InventoryItem[] {
  return resolver.site.tables.flatMap((table) => {
    const words = new ReferenceText(resolver, langOf(table.root.node, resolver.settings.lang))
    const titleOf = (target: Target): string => {
      const hasTitle = words.title(target).length > 0
      const isCaptioned = hasTitle && (target.number === undefined || target.kind?.key !== 'equation')
      return plainText(isCaptioned ? entryText(target, words, false) : words.of(target, { style: 'label' }))
    }
    return [...table.publicKeys].flatMap(([key, targets]) =>
      // Sphinx looks labels up in lower case.
      targets.map((target) => ({
        name: key.toLowerCase(),
        type: 'std:label',
        uri: resolver.href(target),
        title: titleOf(target),
      })),
    )
  })
}
