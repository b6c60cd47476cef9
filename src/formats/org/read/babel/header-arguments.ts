import type { Position } from 'unist'
import type { Warn } from '../../../../core/messages/message.ts'
import { words } from '../../parse/walk.ts'
import { parsePlist } from '../settings/plist.ts'
import type { Properties } from '../settings/properties.ts'

export type HeaderArguments = Pick<ReadonlyMap<string, string>, 'get'>

/** `own` are the block's first line and its `#+HEADER`s, which win over what it inherits. */
export function headerArguments(language: string | undefined, own: string[], scope: Properties): HeaderArguments {
  const written = new Map(own.flatMap(parsePlist))
  const forLanguage = `HEADER-ARGS:${language?.toUpperCase()}`
  return { get: (key) => written.get(key) ?? scope.argument(forLanguage, key) ?? scope.argument('HEADER-ARGS', key) }
}

export interface Exports {
  code: boolean
  results: boolean
}

const LONGEST_EXPORTS = 200
const EXPORTS = new Map<string, Exports>([
  ['both', { code: true, results: true }],
  ['code', { code: true, results: false }],
  ['results', { code: false, results: true }],
  ['none', { code: false, results: false }],
])

/** What a block's `:exports` shows. One that is misspelt, or that Lisp decides, may be meant to hide, and so does. */
export function exportsOf(written: string, warn: Warn, position: Position | undefined): Exports {
  // Any number of blocks may inherit it.
  const value = written.length > LONGEST_EXPORTS ? '(…)' : written
  const known = EXPORTS.get(words(value.toLowerCase()).findLast((word) => EXPORTS.has(word)) ?? '')
  if (known && !value.includes('(')) return known
  const fix = 'Use `code`, `results`, `both` or `none`'
  warn('org-exports', `\`:exports ${value}\` is not understood, so the block is left out. ${fix}`, position)
  return { code: false, results: false }
}
