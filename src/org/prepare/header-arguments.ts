import type { Position } from 'unist'
import type { Warn } from '../../messages/message.ts'
import { parsePlist } from './plist.ts'
import type { Properties } from './properties.ts'

export type HeaderArguments = ReadonlyMap<string, string>

/** `own` are the block's first line and its `#+HEADER`s, which win over what it inherits. */
export function headerArguments(language: string | undefined, own: string[], scope: Properties): HeaderArguments {
  const inherited = [
    scope.inherited('HEADER-ARGS'),
    language && scope.inherited(`HEADER-ARGS:${language.toUpperCase()}`),
  ]
  return new Map([...inherited, ...own].flatMap((line) => (line ? parsePlist(line) : [])))
}

export interface Exports {
  code: boolean
  results: boolean
}

/** What a block's `:exports` shows. One that Lisp decides shows nothing, as it may be meant to hide. */
export function exportsOf(value: string, warn: Warn, position: Position | undefined): Exports {
  if (/^['`]?\(/.test(value)) {
    const fix = 'Use `code`, `results`, `both` or `none`'
    warn('org-lisp', `\`:exports ${value}\` needs Lisp, which is never run, so the block is left out. ${fix}`, position)
  }
  return { code: value === 'code' || value === 'both', results: value === 'results' || value === 'both' }
}
