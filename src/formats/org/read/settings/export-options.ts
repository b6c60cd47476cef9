import { words } from '../../parse/walk.ts'
import { isForHugo } from '../hugo/site.ts'
import type { Keywords } from './keywords.ts'
import { isOn, unquote } from './plist.ts'

/** Emacs' defaults, but for `toc` and `num`: a site has those only where a file asks. */
const DEFAULTS = {
  "'": 'nil',
  '*': 't',
  '-': 't',
  ':': 't',
  '<': 't',
  '\\n': 'nil',
  '^': 't',
  '|': 't',
  arch: 'headline',
  author: 't',
  'broken-links': 'nil',
  c: 'nil',
  d: '(not "LOGBOOK")',
  date: 't',
  e: 't',
  f: 't',
  h: undefined,
  inline: 't',
  num: undefined,
  p: 'nil',
  pri: 'nil',
  prop: 'nil',
  stat: 't',
  tags: 't',
  tasks: 't',
  tex: 't',
  title: 't',
  toc: undefined,
  todo: 't',
}

type OptionName = keyof typeof DEFAULTS

const ITEM = /(?<=^|\s)(:|[^\s:]+):(\([^()]*\)|\S*)/g

/** What `#+OPTIONS` says. */
export class ExportOptions {
  readonly #values = new Map<string, string | undefined>(Object.entries(DEFAULTS))

  constructor(keywords: Keywords) {
    if (isForHugo(keywords)) this.#values.set('^', '{}')
    for (const [, name = '', value] of keywords.values('OPTIONS').join(' ').matchAll(ITEM)) {
      if (value) this.#values.set(name.toLowerCase(), value)
    }
  }

  get(name: OptionName): string | undefined {
    return this.#values.get(name)
  }

  isOn(name: OptionName): boolean {
    return isOn(this.get(name))
  }

  number(name: OptionName): number | undefined {
    const value = this.get(name) ?? ''
    return /^\d{1,9}$/.test(value) ? Number(value) : undefined
  }

  /** For an option that is `t`, `nil`, a list such as `("A" "B")`, or `(not "A")`. */
  allows(name: OptionName, member: string): boolean {
    const value = this.get(name)
    if (!value?.startsWith('(')) return isOn(value)
    const members = words(value.slice(1, -1))
    const isListed = members.some((listed) => unquote(listed).toUpperCase() === member.toUpperCase())
    return members[0] === 'not' ? !isListed : isListed
  }
}
