const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

/** A date in ISO 8601, or in English words. One such as `01/02/2024`, which has two readings, gives `undefined`. */
export function parseDate(written: string): Date | undefined {
  const iso = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?(T[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/.exec(written)
  if (iso?.[4]) return valid(new Date(iso[5] ? written : `${written}Z`))
  if (iso) return utcDate(Number(iso[1]), Number(iso[2] ?? 1) - 1, Number(iso[3] ?? 1))
  const year = /\b\d{4}\b/.exec(written)?.[0]
  const day = /\b(\d\d?)(?:st|nd|rd|th)?\b/.exec(written)?.[1] ?? '1'
  const month = MONTHS.findIndex((name) => new RegExp(`\\b${name}`, 'i').test(written))
  return year && month >= 0 ? utcDate(Number(year), month, Number(day)) : undefined
}

function utcDate(year: number, month: number, day: number): Date | undefined {
  const date = new Date(Date.UTC(year, month, day))
  return date.getUTCMonth() === month ? date : undefined
}

function valid(date: Date): Date | undefined {
  return Number.isNaN(date.getTime()) ? undefined : date
}
