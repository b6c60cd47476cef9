import type { Point, Position } from 'unist'
import { VFileMessage } from 'vfile-message'

/** Where a fault is: a node's `position`, or as much of one as is known. */
export interface Place {
  file?: string | undefined
  start?: Point | undefined
  end?: Point | undefined
}

export type Message = VFileMessage

/**
 * Reports a fault that the conversion survives. `ruleId` is listed in docs/messages.md.
 * `reason` names the bad value and then says what to do.
 */
export type Warn = (ruleId: string, reason: string, place?: Place) => void

export function warning(ruleId: string, reason: string, place: Place = {}): Message {
  const { file, start, end } = place
  const position: Position | Point | undefined = start && end ? { start, end } : start
  const message = new VFileMessage(reason, { ruleId, source: 'recto', place: position })
  message.file = file ?? ''
  message.fatal = false
  return message
}

/** A fault that ends the conversion of one document. Throw it. */
export function failure(ruleId: string, reason: string, place?: Place): Message {
  return Object.assign(warning(ruleId, reason, place), { fatal: true })
}

export function isMessage(value: unknown): value is Message {
  return value instanceof VFileMessage
}

/** A `Warn` that adds to `messages`. A place that names no file is in `file`. */
export function warnInto(messages: Message[], file: string): Warn {
  return (ruleId, reason, place) => {
    messages.push(warning(ruleId, reason, { ...place, file: place?.file ?? file }))
  }
}

/** Whatever was thrown while converting `file`, as an error to show. A user's hook may throw anything. */
export function asFailure(thrown: unknown, file: string): Message {
  if (thrown instanceof RangeError && thrown.message.includes('call stack')) {
    return failure('limit', "The nesting goes past the limit of Node's stack. Flatten the document", { file })
  }
  const cause = thrown instanceof Error ? thrown.message : String(thrown)
  const fix = 'If none of your handlers, macros or plugins is the cause, please report it'
  const message = isMessage(thrown)
    ? thrown
    : Object.assign(failure('exception', `${cause}. ${fix}`), { cause: thrown })
  return Object.assign(message, { file: message.file || file, fatal: true })
}
