import type { ElementContent } from 'xast'
import { ContentReader } from './content.ts'
import { readDoctype } from './dtd/doctype.ts'
import { Dtd } from './dtd/dtd.ts'
import { asRootOfFile } from './file-roots.ts'
import { Input } from './input.ts'
import { readInstruction, skipComment } from './miscellany.ts'
import { USUAL_NAMESPACES } from './namespaces.ts'
import type { Session } from './session.ts'

/** One file with its entities, before XInclude. */
export interface XmlDocument {
  path: string
  /** The root element, and the processing instructions around it. */
  children: ElementContent[]
  dtd: Dtd
  needsExpanding: boolean
}

export function parseDocument(
  source: Uint8Array | string,
  path: string,
  session: Session,
  includers: Dtd[] = [],
): XmlDocument {
  const input = Input.ofFile(source, path, session.warn)
  const children: ElementContent[] = []
  readMiscellany(input, children)
  const dtd = readDoctype(input, session) ?? session.memory.remember('no doctype', [], () => new Dtd(session.entities))
  const reader = new ContentReader({ dtd, includers, session })
  readMiscellany(input, children)
  if (!/^<[^!/]/.test(input.text.slice(input.offset, input.offset + 2))) {
    throw input.malformed(
      `${input.isDone ? 'The file has no element' : 'This stands before the root'}. An XML document is one element, with all else inside it`,
    )
  }
  asRootOfFile(reader.readElement(input, children, USUAL_NAMESPACES, 1))
  readMiscellany(input, children)
  if (!input.isDone)
    throw input.malformed('This stands after the end of the root element. Move it inside, or remove it')
  return { path, children, dtd, needsExpanding: reader.needsExpanding }
}

function readMiscellany(input: Input, nodes: ElementContent[]): void {
  for (;;) {
    input.skipSpace()
    const instruction = readInstruction(input)
    if (instruction) nodes.push(instruction)
    else if (!skipComment(input)) return
  }
}
