const TIMESTAMP =
  /^[<[]?(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\d)(?:[ T]+[^\s\d\]>+-]{1,20})?(?:[ T]+(\d\d?):(\d\d)(?::(\d\d))?)?/
const ZONED = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|[-+]\d\d:?\d\d)$/

/** The date of an Org timestamp or an ISO date. A time with no zone is taken as UTC, so that every machine agrees. */
export function parseDate(value: string): Date | undefined {
  const [, year, month, day, hour = 0, minute = 0, second = 0] = TIMESTAMP.exec(value) ?? []
  if (year === undefined) return undefined
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)))
  if (date.getUTCMonth() !== Number(month) - 1) return undefined
  if (ZONED.test(value) && !Number.isNaN(Date.parse(value))) return new Date(value)
  date.setUTCHours(Number(hour), Number(minute), Number(second))
  return date
}

const SHORTHANDS: Record<string, string> = {
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  R: '%H:%M',
  T: '%H:%M:%S',
  c: '%a %d %b %Y %T',
}

/** Formats a date in UTC, with the `%` codes of `strftime`. */
export function formatDate(date: Date, format: string, lang: string): string {
  return format.replace(/%([-_^0]?)([a-zA-Z%])/g, (written, flag: string, code: string) => {
    const shorthand = SHORTHANDS[code]
    if (shorthand) return formatDate(date, shorthand, lang)
    const field = fieldOf(date, code, lang) ?? written
    if (typeof field === 'string') return flag === '^' ? field.toUpperCase() : field
    return flag === '-' ? String(field) : String(field).padStart(2, flag === '_' || 'ekl'.includes(code) ? ' ' : '0')
  })
}

function fieldOf(date: Date, code: string, lang: string): string | number | undefined {
  const name = (options: Intl.DateTimeFormatOptions): string => formatterFor(lang, options).format(date)
  const hour = date.getUTCHours()
  const fields: Record<string, () => string | number> = {
    Y: () => date.getUTCFullYear(),
    y: () => date.getUTCFullYear() % 100,
    m: () => date.getUTCMonth() + 1,
    B: () => name({ month: 'long' }),
    b: () => name({ month: 'short' }),
    d: () => date.getUTCDate(),
    e: () => date.getUTCDate(),
    A: () => name({ weekday: 'long' }),
    a: () => name({ weekday: 'short' }),
    H: () => hour,
    k: () => hour,
    I: () => hour % 12 || 12,
    l: () => hour % 12 || 12,
    M: () => date.getUTCMinutes(),
    S: () => date.getUTCSeconds(),
    p: () => (hour < 12 ? 'AM' : 'PM'),
    x: () => name({ dateStyle: 'short' }),
    X: () => name({ timeStyle: 'medium' }),
    Z: () => 'UTC',
    z: () => '+0000',
    '%': () => '%',
  }
  return fields[code]?.()
}

const formatters = new Map<string, Intl.DateTimeFormat>()

/** For a language that `Intl` lacks it takes English, where it would take the machine's. */
function formatterFor(lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = lang + JSON.stringify(options)
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat([lang, 'en'], { ...options, timeZone: 'UTC' })
  formatters.set(key, formatter)
  return formatter
}
