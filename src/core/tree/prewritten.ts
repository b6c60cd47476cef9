import type { RootContent } from 'hast'

const START = /^/

/** For a text that is kept. The engine holds on to the pieces that it was joined from, until it is searched. */
export function inOnePiece(text: string): string {
  START.test(text)
  return text
}

/** Running text that is already HTML, in place of its nodes. It is a class, so that no stored tree can pass for one. */
export class Prewritten {
  readonly type = 'raw'
  readonly value: string

  constructor(html: string) {
    this.value = inOnePiece(html)
  }

  get text(): string {
    return textsAndTagsIn(this.value)
      .filter((_, index) => index % 2 === 0)
      .join('')
  }
}

/** The texts of prewritten HTML, with the name of each start tag and end tag between them. */
export function textsAndTagsIn(html: string): string[] {
  const pieces = html.split(/<\/?(\w+)(?:[^>"]|"[^"]*")*>/)
  return html.includes('&') ? pieces.map((piece) => piece.replaceAll('&lt;', '<').replaceAll('&amp;', '&')) : pieces
}

/** An author's HTML, which is still to be parsed or dropped. */
export function isAuthorsHtml(node: RootContent | undefined): boolean {
  return node?.type === 'raw' && !(node instanceof Prewritten)
}
