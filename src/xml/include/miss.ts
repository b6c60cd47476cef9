import type { Element } from 'xast'
import type { Level, Message } from '../../core/messages/message.ts'
import type { Pointer } from './pointer.ts'

/** Why an include gave nothing. */
export interface Miss {
  ruleId: string
  reason: string
  level: Level
  /** The level where the include has a fallback. Without one, nothing is said. */
  levelWithFallback?: Level | undefined
}

/** A missing file is what a fallback is for. A file that Recto refuses to read may be a surprise. */
export function unreadable({ ruleId, reason }: Message & { ruleId: string }, href: string): Miss {
  const [file, pointer] = href.split('#')
  if (pointer && ruleId === 'missing-file') {
    const fix = `Write \`href="${file}" xpointer="${pointer}"\``
    return {
      ruleId,
      reason: `An include takes no \`#\` in its \`href\`. ${fix}`,
      level: 'error',
      levelWithFallback: 'warn',
    }
  }
  return { ruleId, reason, level: 'error', levelWithFallback: ruleId === 'missing-file' ? undefined : 'warn' }
}

export function unknownType(parse: string): Miss {
  const reason = `\`parse="${parse}"\` is neither XML nor text. Write \`xml\` or \`text\``
  return { ruleId: 'bad-include', reason, level: 'error', levelWithFallback: 'warn' }
}

/** `file` is the one that was searched, as messages show it. */
export function unmatched({ text, fault, isQuery }: Pointer, file: string, include: Element): Miss {
  if (fault) {
    const fix = 'Use an id, `element()`, or XPath 1.0 in `xpointer()`'
    const reason = `\`${text}\` is not understood: ${fault}. ${fix}`
    return { ruleId: 'bad-pointer', reason, level: 'error', levelWithFallback: 'warn' }
  }
  const fix = 'Correct the pointer, or add an empty `<xi:fallback/>` if that is meant'
  // What a query fails to find in its own document is still published where it stands.
  const level = isQuery && !include.attributes.href ? 'warn' : 'error'
  return { ruleId: 'bad-pointer', reason: `Nothing in \`${file}\` matches \`${text}\`. ${fix}`, level }
}
