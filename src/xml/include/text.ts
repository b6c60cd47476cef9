import type { Element, Text } from 'xast'
import { decode } from '../../core/input/decode.ts'
import type { Session } from '../session.ts'
import { placeOf, referrerOf, type Scope } from './scope.ts'

/** Includes files as text. One that lends many fragments is read once. */
export class TextIncluder {
  readonly #session: Session
  readonly #texts = new Map<string, Fragments>()

  constructor(session: Session) {
    this.#session = session
  }

  /** Throws if the file cannot be read. */
  include(element: Element, scope: Scope): Text {
    const { href, parse, fragid, xpointer } = element.attributes
    const encoding = element.attributes.encoding ?? /;\s*charset="?([\w.-]+)/i.exec(parse ?? '')?.[1]
    const session = this.#session
    const [id, from, position] = [
      { systemId: href || scope.document.path },
      referrerOf(element, scope),
      placeOf(element),
    ]
    const read = (): string => {
      const { path: file, bytes } = session.read(id, from, position)
      return decode(bytes, { file, warn: session.warn, declaredEncoding: () => encoding })
    }
    const identifier = fragid ?? xpointer
    if (!identifier) return { type: 'text', value: read(), position }

    const key = `${encoding} ${session.pathOf(id, from)}`
    const fragments = this.#texts.get(key) ?? new Fragments(read())
    this.#texts.set(key, fragments)
    const picked = fragments.pick(identifier)
    if (picked === undefined) {
      const reason = `\`${identifier}\` is not understood, so the whole text is included. Use \`line=\` or \`char=\``
      session.warn('bad-pointer', reason, position)
    }
    if (picked === '') {
      const reason = `\`${identifier}\` picks nothing of \`${href}\`. Correct its numbers, which count from 0`
      session.warn('bad-pointer', reason, position, 'advice')
    }
    const value = picked ?? fragments.text
    session.spend('copies', value.length, 'Including parts of files', position)
    return { type: 'text', value, position }
  }
}

class Fragments {
  readonly text: string
  readonly #pieces = new Map<string, string[]>()

  constructor(text: string) {
    this.text = text
  }

  /**
   * The part that an RFC 5147 identifier picks: `line=4,10` or `char=8,`. Positions count from 0, and lie between
   * lines or characters. Returns `undefined` for any other identifier.
   */
  pick(identifier: string): string | undefined {
    const [, unit, from, comma, to] =
      /^(?:text\()?(line|char)=(\d*)(,?)(\d*)(?:;[^)]*)?\)?$/.exec(identifier.trim()) ?? []
    if (!unit) return undefined
    const pieces = this.#pieces.get(unit) ?? (unit === 'line' ? this.text.split(/(?<=\n)/) : [...this.text])
    this.#pieces.set(unit, pieces)
    const start = Number(from)
    return pieces.slice(start, to ? Number(to) : comma ? undefined : start).join('')
  }
}
