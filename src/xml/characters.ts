import type { Position } from 'unist'
import type { ElementContent, Text } from 'xast'
import { append } from './append.ts'
import type { Input } from './input.ts'
import { readInstruction, skipComment } from './miscellany.ts'

/** Stops at `]` too, where `]]>` must be refused. */
const CHARACTERS = /[^<&\]]*/y

/** By the number of spaces. */
const INDENTS = Array.from(
  { length: 40 },
  (_, width): Text => ({ type: 'text', value: `\n${' '.repeat(width)}`, position: undefined }),
)

/** A line break and spaces between two tags. Most texts are that, so these share their strings and have no position. */
function takeIndent(input: Input): Text | undefined {
  const { text, offset } = input
  if (text[offset] !== '\n' || text[offset - 1] !== '>') return undefined
  let end = offset + 1
  while (text[end] === ' ') end += 1
  const indent = text[end] === '<' ? INDENTS[end - offset - 1] : undefined
  if (indent) input.offset = end
  return indent
}

export function readCharacters(input: Input, nodes: ElementContent[], sharesIndents = false): void {
  const start = input.offset
  const indent = takeIndent(input)
  if (indent) {
    append(nodes, sharesIndents ? indent : { type: 'text', value: indent.value, position: undefined })
    return
  }
  do {
    if (input.text[input.offset] === ']' && input.take(']]>'))
      throw input.malformed('Text cannot hold `]]>`. Write `]]&gt;`', input.offset - 3)
    CHARACTERS.lastIndex = input.offset + 1
    CHARACTERS.test(input.text)
    input.offset = CHARACTERS.lastIndex
  } while (input.text[input.offset] === ']')
  appendText(nodes, input.text.slice(start, input.offset), input.positionFrom(start))
}

/** Reads a comment, a processing instruction or a CDATA section. */
export function readMarkup(input: Input, nodes: ElementContent[]): void {
  const start = input.offset
  const instruction = readInstruction(input)
  if (instruction) nodes.push(instruction)
  else if (input.take('<![CDATA['))
    appendText(nodes, input.readUntil(']]>', 'This CDATA section', start), input.positionFrom(start))
  else if (!skipComment(input)) {
    const fix = 'A file that is read as an entity cannot have a DOCTYPE'
    throw input.malformed(
      `\`<!\` begins only a comment or \`<![CDATA[\` here. ${input.take('<!DOCTYPE') ? fix : 'Remove it'}`,
      start,
    )
  }
}

export function appendText(nodes: ElementContent[], value: string, position: Position | undefined): void {
  if (value !== '') append(nodes, { type: 'text', value, position })
}
