import path from 'node:path'
import type { Input } from '../input.ts'
import { readInstruction, skipComment } from '../miscellany.ts'
import type { Session } from '../session.ts'
import { readExternalId } from './declarations.ts'
import type { Dtd } from './dtd.ts'
import { readDeclaration, SubsetReader } from './subset.ts'

const MALFORMED = 'The DOCTYPE is malformed. Write `<!DOCTYPE name SYSTEM "file" [ declarations ]>`'

/** Reads the document type declaration, if it is next. */
export function readDoctype(input: Input, session: Session): Dtd | undefined {
  const start = input.offset
  if (!input.take('<!DOCTYPE')) return undefined
  if (!input.skipSpace() || input.name() === undefined) throw input.malformed(MALFORMED)
  input.skipSpace()
  const id = readExternalId(input, session.warn)
  const place = input.positionFrom(start)
  input.skipSpace()
  const [subsetStart, subsetEnd] = input.take('[') ? skipInternalSubset(input) : [input.offset, input.offset]
  input.skipSpace()
  if (!input.take('>')) throw input.malformed(MALFORMED)
  const end = input.offset

  // The files of a book tend to repeat one DOCTYPE, which is then parsed once.
  const key = JSON.stringify([path.dirname(input.file), id, input.text.slice(subsetStart, subsetEnd)])
  const dtd = session.memory.remember(key, [], () => {
    const reader = new SubsetReader(session)
    input.offset = subsetStart
    reader.read(input, subsetEnd)
    if (id) reader.readExternal(id, input.file, place, (external) => reader.read(external))
    return reader.dtd
  })
  input.offset = end
  return dtd
}

/** Steps past the `]` that ends the internal subset, and returns the offsets of its content. */
function skipInternalSubset(input: Input): [start: number, end: number] {
  const start = input.offset
  // Conditional sections belong in external files, but SGML allowed them here.
  let openSections = 0
  while (openSections > 0 || !input.take(']')) {
    if (input.take('<![')) openSections += 1
    else if (input.take(']]>')) openSections -= 1
    else if (!(skipComment(input) || readInstruction(input) || readDeclaration(input) || input.match(/[^<\]]+/y))) {
      throw input.malformed('The DOCTYPE holds only declarations and comments. End it with `]>` before this')
    }
  }
  return [start, input.offset - 1]
}
