import type { Element, ElementContent, Properties } from 'hast'

/** What a token in rewritten Markdown says, once another tool has parsed the text around it. */
export type Instruction =
  | { do: 'put'; nodes: ElementContent[] }
  /** Up to its `close`, what follows is inside an element. A table's caption names the side of its table. */
  | { do: 'open'; tagName: string; properties: Properties; table?: TablePlace }
  | { do: 'close' }
  /** The image before it gets the properties. */
  | { do: 'image'; properties: Properties }
  /** The link before it becomes this element, and keeps its text. */
  | { do: 'link'; tagName: string; properties: Properties }
  /** The heading around it gets the properties. */
  | { do: 'heading'; properties: Properties }

export interface TablePlace {
  side: 'before' | 'after'
  properties: Properties
}

// Unicode keeps these noncharacters for a program's own use. With hexadecimal digits, no syntax touches a token.
const START = '\ufdd0recto'
const END = '\ufdd1'
const TOKEN = /\ufdd0recto([\da-f]+)\ufdd1/
/** A token reads as a word, so one at the edge of a caption needs a space, lest `_emphasis_` be inside a word. */
const GAP = / ?\ufdd2 ?/g
export const GAP_AFTER = '\ufdd2 '
export const GAP_BEFORE = ' \ufdd2'

export function token(instruction: Instruction): string {
  const json = JSON.stringify(instruction, (key, value) => (key === 'position' || key === 'data' ? undefined : value))
  return START + Buffer.from(json).toString('hex') + END
}

export const CLOSE: string = token({ do: 'close' })

export function open({ tagName, properties }: Element, table?: TablePlace): string {
  return token({ do: 'open', tagName, properties, table })
}

export function put(nodes: ElementContent[]): string {
  return nodes.length > 0 ? token({ do: 'put', nodes }) : ''
}

export function imageToken({ properties: { src: _src, title: _title, ...properties } }: Element): string {
  return token({ do: 'image', properties })
}

export function hasTokens(text: string): boolean {
  return text.includes(START)
}

/** The text between the tokens, and what each says. */
export function splitTokens(text: string): (string | Instruction)[] {
  return text
    .replace(GAP, '')
    .split(TOKEN)
    .flatMap((part, index) => (index % 2 === 0 ? part || [] : JSON.parse(Buffer.from(part, 'hex').toString())))
}
