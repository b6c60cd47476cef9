/**
 * The engine's own copy of a string, which is the one that it uses for keys and literals. It compares with those by
 * address, where a slice of a file compares letter by letter.
 */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text
}
