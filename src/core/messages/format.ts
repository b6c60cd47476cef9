import path from 'node:path'
import { type Level, levelOf, type Message, type Place } from './message.ts'

const NOUNS: Record<Level, string> = { error: 'error', warn: 'warning', advice: 'note' }

/** `guide.org:5:12`, or as much of it as is known. */
export function displayPlace(place: Place | undefined, cwd: string): string {
  const file = place?.file ? path.relative(cwd, place.file) : undefined
  return [file, place?.start?.line, place?.start?.column].filter((part) => part !== undefined).join(':')
}

export function placeOf({ file, line, column }: Message): Place {
  return { file, start: line === undefined ? undefined : { line, column: column ?? 1 } }
}

/** A message, and how often it came up in its file. */
export interface Folded {
  message: Message
  count: number
}

/** Folds the messages that say the same in one file, and sorts them by place. */
export function foldMessages(messages: Iterable<Message>): Folded[] {
  const groups = new Map<string, { message: Message; places: Set<string> }>()
  for (const message of [...messages].sort(byPlace)) {
    const key = [message.file, message.ruleId, message.reason].join('\n')
    const group = groups.get(key) ?? { message, places: new Set() }
    group.places.add(`${message.line}:${message.column}`)
    groups.set(key, group)
  }
  return [...groups.values()].map(({ message, places }) => ({ message, count: places.size }))
}

export function byPlace(a: Message, b: Message): number {
  if (a.file !== b.file) return (a.file ?? '') < (b.file ?? '') ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

/** One line, in the form that editors and terminals link to the source. */
export function formatMessage({ message, count }: Folded, cwd: string): string {
  const place = displayPlace(placeOf(message), cwd) || 'recto'
  const times = count > 1 ? ` (${count} times in this file)` : ''
  const line = `${place}: ${NOUNS[levelOf(message)]}: ${message.reason}${times} [${message.ruleId}]`
  // A document must not be able to send escape sequences to the terminal.
  return line.replace(/\p{Cc}+/gu, ' ')
}

/** "1 error, 12 warnings" */
export function countMessages(folded: Folded[]): string {
  const phrases = Object.entries(NOUNS).flatMap(([level, noun]) => {
    const total = folded.reduce((sum, { message, count }) => sum + (levelOf(message) === level ? count : 0), 0)
    return total > 0 ? `${total} ${noun}${total > 1 ? 's' : ''}` : []
  })
  return phrases.join(', ')
}

/** A message as data, for CI and editors. docs/messages.md describes the fields. */
export function messageRecord(message: Message, cwd: string): object {
  const { file, line, column, ruleId, reason, place } = message
  const end = place && 'end' in place ? place.end : undefined
  return {
    file: file ? path.relative(cwd, file).replaceAll(path.sep, '/') : null,
    line: line ?? null,
    column: column ?? null,
    endLine: end?.line ?? null,
    endColumn: end?.column ?? null,
    severity: NOUNS[levelOf(message)],
    ruleId,
    message: reason,
  }
}
