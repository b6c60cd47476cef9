import type { Found, Scanner } from './scanner.ts'

const FOOTNOTE = /\[fn:([\w\P{ASCII}-]*)([:\]])/uy

export function parseFootnoteReference(scan: Scanner, start: number): Found | undefined {
  const [lead, label, next] = scan.match(FOOTNOTE, start) ?? []
  if (lead === undefined) return undefined
  const type = 'footnote-reference'
  if (next === ']') return label ? [{ type, label, inline: false, children: [] }, start + lead.length] : undefined
  const end = scan.closing('[', start)
  if (end < 0) return undefined
  const children = scan.objects(start + lead.length, end, type)
  return [{ type, ...(label && { label }), inline: true, children }, end + 1]
}

const TARGET = /<<(?!\s)([^<>\n]+)(?<!\s)>>/y
const RADIO_TARGET = /<<<(?!\s)([^<>\n]+)(?<!\s)>>>/y

export function parseTarget(scan: Scanner, start: number): Found | undefined {
  const [written, value = ''] = scan.match(TARGET, start) ?? []
  return written ? [{ type: 'target', value }, start + written.length] : undefined
}

export function parseRadioTarget(scan: Scanner, start: number): Found | undefined {
  const [written, value = ''] = scan.match(RADIO_TARGET, start) ?? []
  if (!written) return undefined
  const end = start + written.length
  return [{ type: 'radio-target', value, children: scan.objects(start + 3, end - 3, 'radio-target') }, end]
}

const STAMP = String.raw`[<[]\d{4}-\d\d-\d\d(?: [^\]>\n]{0,80})?[\]>]`
const TIMESTAMP = new RegExp(String.raw`${STAMP}(?:--${STAMP})?|<%%\([^>\n]{1,400}\)[ \d:-]{0,20}>`, 'y')

export function parseTimestamp(scan: Scanner, start: number): Found | undefined {
  const value = scan.match(TIMESTAMP, start)?.[0]
  return value ? [{ type: 'timestamp', active: value[0] === '<', value }, start + value.length] : undefined
}

const COOKIE = /\[\d*(?:%|\/\d*)\]/y

export function parseStatisticsCookie(scan: Scanner, start: number): Found | undefined {
  const value = scan.match(COOKIE, start)?.[0]
  return value ? [{ type: 'statistics-cookie', value }, start + value.length] : undefined
}

const SNIPPET = /@@([a-z\d-]+):/iy

export function parseExportSnippet(scan: Scanner, start: number): Found | undefined {
  const [lead, backend = ''] = scan.match(SNIPPET, start) ?? []
  const end = lead ? scan.find('@@', start + lead.length) : -1
  if (!lead || end < 0) return undefined
  return [{ type: 'export-snippet', backend, value: scan.text.slice(start + lead.length, end) }, end + 2]
}

const SHORTCODE = /\{\{([<%])\s*(?:\/\s*)?[a-z]/iy

/** `{{< name >}}` or `{{% name %}}`, whose arguments are not Org. It passes for a snippet of HTML. */
export function parseShortcode(scan: Scanner, start: number): Found | undefined {
  const opener = scan.syntax.lenient ? scan.match(SHORTCODE, start)?.[1] : undefined
  const close = opener ? scan.find(opener === '<' ? '>}}' : '%}}', start) : -1
  if (close < 0) return undefined
  return [{ type: 'export-snippet', backend: 'html', value: scan.text.slice(start, close + 3) }, close + 3]
}

const MACRO = /\{\{\{([a-z][\w-]*)(?=\(|\}\}\})/iy

export function parseMacro(scan: Scanner, start: number): Found | undefined {
  const [lead, name = ''] = scan.match(MACRO, start) ?? []
  if (!lead) return undefined
  const next = start + lead.length
  const hasArguments = scan.text[next] === '('
  const close = hasArguments ? scan.find(')}}}', next) : next - 1
  if (close < 0) return undefined
  const end = close + ')}}}'.length
  const args = hasArguments ? splitArguments(scan.text.slice(next + 1, close)) : []
  return [{ type: 'macro', name: name.toLowerCase(), arguments: args, value: scan.text.slice(start, end) }, end]
}

/** Commas part the arguments. Before a comma, `\` escapes it and `\\` is a backslash. */
function splitArguments(source: string): string[] {
  const args = ['']
  const parts = source
    .replace(/[ \t\n]+/g, ' ')
    .trim()
    .split(',')
  for (const [index, part] of parts.entries()) {
    const isLast = index === parts.length - 1
    let backslashes = 0
    while (!isLast && part.at(-1 - backslashes) === '\\') backslashes += 1
    args[args.length - 1] += part.slice(0, part.length - Math.ceil(backslashes / 2)) + ','.repeat(backslashes % 2)
    if (!isLast && backslashes % 2 === 0) args.push('')
  }
  return args
}
