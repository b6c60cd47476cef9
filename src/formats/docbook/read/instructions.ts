import type { ElementContent } from 'hast'
import type { Instruction } from 'xast'
import { at, element, text } from '../../../core/tree/build.ts'
import type { SourceNode } from './source.ts'

const LINE_BREAKS = new Set(['asciidoc-br', 'linebreak', 'lb'])

/** What a processing instruction shows. Most are for other tools, and show nothing. */
export function convertInstruction(node: Instruction): ElementContent | undefined {
  if (LINE_BREAKS.has(node.name)) return at(element('br'), node)
  if (node.name === 'asciidoc-hr') return at(element('hr'), node)
  if (node.name === 'dbtimestamp') return at(text(timestamp(pseudoAttribute(node, 'format') ?? 'Y-m-d')), node)
  return undefined
}

/** The value of `name` in an instruction such as `<?dbhtml name="value"?>` among an element's children. */
export function instruction(
  parent: { children: readonly SourceNode[] },
  target: string,
  name: string,
): string | undefined {
  for (const node of parent.children) {
    const value = node.type === 'instruction' && node.name === target ? pseudoAttribute(node, name) : undefined
    if (value !== undefined) return value
  }
  return undefined
}

/** A name with no value, such as `stop-chunking`, gives the empty string. */
export function pseudoAttribute(node: Instruction, name: string): string | undefined {
  for (const [, key, double, single] of node.value.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'))?/g)) {
    if (key === name) return double ?? single ?? ''
  }
  return undefined
}

/** The time of the build, or that of `SOURCE_DATE_EPOCH`, in the letters that docbook-xsl uses. */
function timestamp(format: string): string {
  const epoch = Number.parseInt(process.env.SOURCE_DATE_EPOCH ?? '', 10)
  const now = Number.isNaN(epoch) ? new Date() : new Date(epoch * 1000)
  const [Y, m, d, H, M, S] = now.toISOString().split(/\D/)
  const name = (options: Intl.DateTimeFormatOptions): string =>
    now.toLocaleString('en', { ...options, timeZone: 'UTC' })
  const fields: Record<string, string | undefined> = {
    ...{ Y, m, d, H, M, S, x: `${Y}-${m}-${d}`, X: `${H}:${M}:${S}`, c: `${Y}-${m}-${d} ${H}:${M}:${S}` },
    ...{ B: name({ month: 'long' }), b: name({ month: 'short' }) },
    ...{ A: name({ weekday: 'long' }), a: name({ weekday: 'short' }) },
  }
  return format.replace(/[A-Za-z]/g, (letter) => fields[letter] ?? letter)
}
