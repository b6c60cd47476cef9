import path from 'node:path'
import type { Point, Position } from 'unist'
import { VFileMessage } from 'vfile-message'
import { own } from '../own.ts'
import { isSystemError, systemFault } from './system.ts'

/** Where a fault is: a node's `position`, or as much of one as is known. */
export interface Place {
  file?: string | undefined
  start?: Point | undefined
  end?: Point | undefined
}

export type Message = VFileMessage

/**
 * Advice is about input that converts rightly, and never fails `strict`.
 * After an error the work goes on, to find the others, but the document is not published unless `rules` lowers it.
 */
export type Level = 'advice' | 'warn' | 'error'

/** By rule id: what the user makes of a message. */
export type Rules = Record<string, 'off' | 'warn' | 'error'>

/**
 * Reports a fault that the conversion survives, by default as a warning. `ruleId` is listed in docs/messages.md.
 * `reason` names the bad value and then says what to do.
 */
export type Warn = (ruleId: string, reason: string, place?: Place, level?: Level) => void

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

export function levelOf({ fatal }: Message): Level {
  return fatal ? 'error' : fatal === false ? 'warn' : 'advice'
}

export function isError({ fatal }: Message): boolean {
  return fatal === true
}

/** Gives a message its level under the user's rules. Returns nothing where they turn it off. */
export function underRules(message: Message, rules: Rules, level = levelOf(message)): Message[] {
  const ruled = own(rules, message.ruleId ?? '') ?? level
  message.fatal = ruled === 'advice' ? undefined : ruled === 'error'
  return ruled === 'off' ? [] : [message]
}

/** A `Warn` that adds to `messages`. A place that names no file is in `file`. */
export function warnInto(messages: Message[], file: string, rules: Rules): Warn {
  return (ruleId, reason, place, level) => {
    messages.push(...underRules(warning(ruleId, reason, { ...place, file: place?.file ?? file }), rules, level))
  }
}

/** Whatever was thrown while converting `file`, as an error to show. A user's hook may throw anything. */
export function asFailure(thrown: unknown, file: string): Message {
  if (thrown instanceof RangeError && thrown.message.includes('call stack')) {
    return failure('limit', "The nesting goes past the limit of Node's stack. Flatten the document", { file })
  }
  if (isSystemError(thrown)) {
    const name = thrown.path ? `\`${path.basename(thrown.path)}\`` : 'A file'
    const isWriting = /write|mkdir|rename/.test(thrown.syscall ?? '')
    const reason = `${name} cannot be ${isWriting ? 'written' : 'read'}: ${systemFault(thrown)}. Mend that, and run again`
    return failure(isWriting ? 'cannot-write' : 'missing-file', reason, { file })
  }
  const cause = thrown instanceof Error ? thrown.message : String(thrown)
  const fix = 'If none of your handlers, macros or plugins is the cause, please report it'
  const message = isMessage(thrown)
    ? thrown
    : Object.assign(failure('exception', `${cause}. ${fix}`), { cause: thrown })
  return Object.assign(message, { file: message.file || file, fatal: true })
}

/** Whether a message makes the whole run fail. */
export function failsRun(message: Message, strict: boolean): boolean {
  return isError(message) || (strict && levelOf(message) === 'warn')
}
