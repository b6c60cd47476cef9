import type { HookParameters } from 'astro'
import { EXTENSIONS } from '../module-types.ts'

/** Astro has no public way to add a kind of page. Its own MDX integration uses this one. */
export function addPageExtensions(setup: HookParameters<'astro:config:setup'>): void {
  const { addPageExtension } = setup as typeof setup & { addPageExtension: (extensions: string[]) => void }
  addPageExtension(EXTENSIONS)
}
