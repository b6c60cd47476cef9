import path from 'node:path'
import type { Message, Place } from './message.ts'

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

function byPlace(a: Message, b: Message): number {
  if (a.file !== b.file) return (a.file ?? '') < (b.file ?? '') ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

/** One line, in the form that editors and terminals link to the source. */
export function formatMessage({ message, count }: Folded, cwd: string): string {
  const place = displayPlace(placeOf(message), cwd) || 'recto'
  const times = count > 1 ? ` (${count} times in this file)` : ''
  const line = `${place}: ${message.fatal ? 'error' : 'warning'}: ${message.reason}${times} [${message.ruleId}]`
  // A document must not be able to send escape sequences to the terminal.
  return line.replace(/\p{Cc}+/gu, ' ')
}

/** "1 error, 12 warnings" */
export function countMessages(folded: Folded[]): string {
  const total = (fatal: boolean): number =>
    folded.reduce((sum, { message, count }) => sum + (Boolean(message.fatal) === fatal ? count : 0), 0)
  const counts = [[total(true), 'error'] as const, [total(false), 'warning'] as const]
  const parts = counts.filter(([count]) => count > 0).map(([count, noun]) => `${count} ${noun}${count > 1 ? 's' : ''}`)
  return parts.join(', ')
}
