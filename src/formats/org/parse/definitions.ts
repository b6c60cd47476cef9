import { words } from './walk.ts'

/** What parsing needs of a keyword. */
interface Setting {
  key: string
  value: string
}

export type TodoKeywords = ReadonlyMap<string, 'todo' | 'done'>

const TODO_KEYS = new Set(['TODO', 'SEQ_TODO', 'TYP_TODO'])

export function todoKeywordsIn(keywords: Setting[]): TodoKeywords {
  const sequences = keywords.filter(({ key }) => TODO_KEYS.has(key)).map(({ value }) => value)
  const types = new Map<string, 'todo' | 'done'>()
  for (const sequence of sequences.length > 0 ? sequences : ['TODO DONE']) {
    // `WAIT(w@/!)` also names a key to press, and what to log.
    const names = words(sequence).map((name) => name.replace(/\(.*/s, ''))
    const firstDone = names.includes('|') ? names.indexOf('|') : names.length - 1
    for (const [index, name] of names.entries()) {
      if (name !== '|' && name !== '') types.set(name, index < firstDone ? 'todo' : 'done')
    }
  }
  return types
}

/** The templates of `#+LINK`, by name in lower case. */
export function abbreviationsIn(keywords: Setting[]): Map<string, string> {
  const abbreviations = new Map<string, string>()
  for (const { key, value } of keywords) {
    const [, quoted, bare, template] = (key === 'LINK' && /^(?:"([^"]+)"|(\S+))\s+(.+)/s.exec(value)) || []
    const name = quoted ?? bare
    if (name && template) abbreviations.set(name.toLowerCase(), template)
  }
  return abbreviations
}

/** Puts a link's path in a template: as it is for `%s`, encoded for `%h`, and otherwise at the end. */
export function fillLinkTemplate(template: string, path: string): string {
  if (template.includes('%s')) return template.replace('%s', () => path)
  if (template.includes('%h')) return template.replace('%h', () => encodeURIComponent(path.toWellFormed()))
  return template + path
}
