import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { AstroConfig } from 'astro'
import type { ViteDevServer } from 'vite'
import { invalidate } from './module-graph.ts'

// `refreshContent()` and a loader's `watcher` only fill the store again. They drop no module that was made from the
// list of entries, and the first runs every loader.

/** The id of Astro's list of entries, where it was first imported before its file was written. */
const EARLY_ENTRY_LIST = '\0astro:content-module-imports'
const DATA_STORE = '\0astro:data-layer-content'

/** A file that Astro writes, and that its dev server goes on using as it was. */
export interface AstroFile {
  path: string
  /** Drops all that was computed from it. */
  forget: () => void
}

/** The path has no extension, as that differs between releases. */
export function dataStore(server: ViteDevServer, config: AstroConfig): AstroFile {
  return { path: inAstroFolder('data-store', config), forget: () => invalidate(server, DATA_STORE) }
}

/** The list of the entries that are rendered by a module. */
export function entryList(server: ViteDevServer, config: AstroConfig): AstroFile {
  const file = inAstroFolder('content-modules.mjs', config)
  const forget = (): void => {
    for (const id of [file.replaceAll(path.sep, '/'), EARLY_ENTRY_LIST]) invalidate(server, id)
  }
  return { path: file, forget }
}

/** Without that list to follow, only a restart is sure to show a new entry. */
export function restartWithoutList(server: ViteDevServer, list: AstroFile): void {
  if (!fs.existsSync(list.path)) void server.restart()
}

function inAstroFolder(name: string, { root }: AstroConfig): string {
  return fileURLToPath(new URL(`.astro/${name}`, root))
}
