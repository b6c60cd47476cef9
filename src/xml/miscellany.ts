import type { Instruction } from 'xast'
import type { Input } from './input.ts'

/** Steps over a comment, if one is next. */
export function skipComment(input: Input): boolean {
  const start = input.offset
  if (!input.take('<!--')) return false
  input.readUntil('--', 'This comment', start)
  if (!input.take('>'))
    throw input.malformed('A comment cannot hold `--`. Remove one hyphen, or end it with `-->`', input.offset - 2)
  return true
}

/** Reads a processing instruction, if one is next. */
export function readInstruction(input: Input): Instruction | undefined {
  const start = input.offset
  if (!input.take('<?')) return undefined
  const name = input.name()
  if (name?.toLowerCase() === 'xml') {
    throw input.malformed(
      'The XML declaration must be the very first thing in the file. Remove what is before it',
      start,
    )
  }
  if (name === undefined || !(input.skipSpace() || input.text.startsWith('?>', input.offset))) {
    throw input.malformed('A processing instruction begins with a name and a space. Write `<?name value?>`', start)
  }
  const value = input.readUntil('?>', 'This processing instruction', start)
  return { type: 'instruction', name, value, position: input.positionFrom(start) }
}
