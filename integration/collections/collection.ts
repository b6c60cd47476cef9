import fs from 'node:fs'
import type { Loader, LoaderContext } from 'astro/loaders'
import { digest } from '../../src/core/digest.ts'
import { displayPath } from '../../src/core/input/files.ts'
import { isMessage } from '../../src/core/messages/message.ts'
import type { Page } from '../../src/project/document.ts'
import type { Options } from '../../src/project/options.ts'
import { asViteError } from '../site/errors.ts'
import type { Group } from '../site/group.ts'
import { looksIntoText } from '../site/settings.ts'
import { lendMarkdown } from '../starlight-plugin/state.ts'
import { findHost } from '../undocumented/registry.ts'
import { AstroEntries } from './astro-entries.ts'
import { type Entry, EntryStore } from './entry-store.ts'
import { claimStore } from './owned-store.ts'

export interface Collection extends Pick<Group, 'base' | 'pattern' | 'describe'> {
  entryFor: (page: Page) => Entry
  /** What the store holds of a page's content: its words, or in a build the HTML of a post too. */
  keeps: 'nothing' | 'body' | 'html'
  /** The loader of the files that Astro knows. Without one, Recto reads all that it can. */
  astroLoader?: Loader
  /** Options that hold for this collection alone. */
  variant?: Options | undefined
}

/** Joins a collection to the site, fills its store, and keeps that up to date. */
export async function loadCollection(collection: Collection, context: LoaderContext): Promise<void> {
  const host = findHost(digest(context.config.root.href))
  if (!host) throw new Error("Recto's loader needs its integration. Add `recto()` to `integrations` in astro.config")
  const { base, pattern, describe, astroLoader, variant } = collection
  if (!fs.existsSync(base)) {
    const name = displayPath(base, host.project.settings.cwd)
    context.logger.warn(
      `The folder \`${name}\` does not exist, so \`${context.collection}\` is empty. Correct the loader's \`base\``,
    )
  }
  lendMarkdown(context)
  const { rank, ours, astros } = claimStore(context, host.storeClaims)
  const name = `collection ${context.collection} ${rank}`
  const ourEntries = new EntryStore(name, collection, { ...context, store: ours }, host)
  const astroEntries = astroLoader && new AstroEntries(astroLoader, { ...context, store: astros }, host)
  // Astro empties every store when its collections are defined anew, and tells no loader that it is gone.
  context.meta.set(name, 'loaded')
  const settings = variant && host.settingsWith(variant)
  const isOnlyForHtml = !looksIntoText(host.config, settings ?? host.project.settings, host.isWatched)
  host.addGroup({
    name,
    base,
    pattern,
    describe: (id, file) => ({ ...describe(id, file), isOnlyForHtml }),
    isShared: astroLoader !== undefined,
    settings,
    isWanted: () => context.meta.has(name),
    onUpdate: () => (astroEntries ? astroEntries.update(name).finally(() => ourEntries.update()) : ourEntries.update()),
  })
  try {
    await host.settled()
  } catch (error) {
    // The dev server must start all the same, so that the fault can be mended. The host has reported its own messages.
    if (!host.isWatched) throw isMessage(error) ? asViteError(error, host.project.settings.cwd) : error
    if (!isMessage(error)) context.logger.error(error instanceof Error ? error.message : String(error))
  }
}
