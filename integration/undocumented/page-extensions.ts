import type { HookParameters } from 'astro'
import { EXTENSIONS } from '../module-types.ts'

/**
 * Astro has no public way to add a kind of page, as `injectRoute` would need a restart for each new file.
 * Its own MDX integration uses this one.
 */
export function addPageExtensions(setup: HookParameters<'astro:config:setup'>): void {
  const { addPageExtension, logger } = setup as typeof setup & { addPageExtension?: (extensions: string[]) => void }
  if (addPageExtension) addPageExtension(EXTENSIONS)
  else
    logger.warn(
      'This Astro cannot route DocBook and Org files in `src/pages`. Move them to a collection, or update Recto',
    )
}
