/**
 * The part of a text that an RFC 5147 identifier picks: `line=4,10` or `char=8,`. Positions count from 0, and lie
 * between lines or characters. Returns `undefined` for any other identifier.
 */
export function textFragment(text: string, identifier: string): string | undefined {
  const [, unit, from, comma, to] =
    /^(?:text\()?(line|char)=(\d*)(,?)(\d*)(?:;[^)]*)?\)?$/.exec(identifier.trim()) ?? []
  if (!unit) return undefined
  const pieces = unit === 'line' ? text.split(/(?<=\n)/) : [...text]
  const start = Number(from)
  return pieces.slice(start, to ? Number(to) : comma ? undefined : start).join('')
}
