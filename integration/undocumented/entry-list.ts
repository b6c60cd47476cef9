import path from 'node:path'
import { literal } from '../vite/literal.ts'
import { ENTRY_EXTENSION } from './entry-paths.ts'

// Astro lists a module for each entry. Bundling 11,000 of them takes longer than rendering them, and the dev server goes
// through them all for each request. So Recto rewrites that list. A line that has another form than the one expected
// stays as it is, which is only slower.

const LIST_ID = /(?:^\0astro:content-module-imports|\/\.astro\/content-modules\.mjs)$/
const LINE = /^\[("(?:[^"\\]|\\.)*"), \(\) => import\("[^"]*"\)\],?/gm

export function isEntryList(id: string): boolean {
  return LIST_ID.test(id)
}

/** The made-up paths of Recto's entries, from the site's root. */
export function entriesIn(list: string): string[] {
  const names = [...list.matchAll(LINE)].map(([, quoted = '']): string => JSON.parse(quoted))
  return names.filter((name) => name.endsWith(ENTRY_EXTENSION))
}

/** The list without the lines of these entries. `code` gives an array in their place: of a name and a function each. */
export function replaceEntries(list: string, names: string[], code: string): string {
  const replaced = new Set(names)
  return list.replace(LINE, (line, quoted: string) => {
    const name: string = JSON.parse(quoted)
    return name === names[0] ? `...${code},` : replaced.has(name) ? '' : line
  })
}

/**
 * For the dev server: a list in which Vite sees no import of Recto's entries, and so loads each only when it is shown.
 * Astro finds a page's styles by the imports, so it is shown those of the `components` that entries may use.
 */
export function withUnseenEntries(list: string, root: string, components: string[]): string {
  const names = entriesIn(list)
  const urlOf = (name: string): string => path.posix.join('/@fs', path.resolve(root, name).replaceAll(path.sep, '/'))
  const urls = literal(names.map((name) => [name, urlOf(name)]))
  const code = `${urls}.map(([name, url]) => [name, () => import(/* @vite-ignore */ url)])`
  const imports = components.map((id) => `() => import(${JSON.stringify(id)})`)
  return names.length > 0 ? `${replaceEntries(list, names, code)}\nexport const components = [${imports}]\n` : list
}
