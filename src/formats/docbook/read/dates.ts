import { localesOf } from './locales.ts'

const ENGLISH_MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const ISO = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?(?:[T ](\d\d?:[\d:.]+))? ?(Z|UTC|[+-]\d\d:?\d\d)?$/

/**
 * A date in ISO 8601, or in words of `lang` or of English. It is in UTC unless it names a zone, wherever the machine
 * stands. One such as `01/02/2024`, which has two readings, gives `undefined`.
 */
export function parseDate(written: string, lang: string | undefined): Date | undefined {
  const [, year, month = '1', day, time, zone] = ISO.exec(written) ?? []
  // `2019-2021` is a range of years, and no zone.
  if (!year || (zone && !day)) return dateInWords(written.replace(/\d\d?:[\d:]+/g, ''), lang)
  const date = utcDate(Number(year), Number(month) - 1, Number(day ?? 1))
  if (!date || !time) return date
  const offset = zone?.replace(/^UTC$/, 'Z').replace(/(\d\d):?(\d\d)/, '$1:$2') ?? 'Z'
  const moment = new Date(`${date.toISOString().slice(0, 10)}T${time.replace(/^\d:/, '0$&')}${offset}`)
  return Number.isNaN(moment.getTime()) ? undefined : moment
}

function dateInWords(written: string, lang: string | undefined): Date | undefined {
  const year = /\b\d{4}\b/.exec(written)?.[0]
  const day = /\b(\d\d?)(?:st|nd|rd|th|er)?\b/.exec(written)?.[1] ?? '1'
  if (!year) return undefined
  const words: string[] = written.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []
  const own = monthsOf(lang).findIndex((forms) => forms.some((form) => words.includes(form)))
  const month = own >= 0 ? own : ENGLISH_MONTHS.findIndex((name) => words.some((word) => word.startsWith(name)))
  return month >= 0 ? utcDate(Number(year), month, Number(day)) : undefined
}

/** Each month's name alone and after a day, which differ in Russian or Finnish. */
function monthsOf(lang: string | undefined): string[][] {
  const formats = [{}, { day: 'numeric' as const }].map(
    (day) => new Intl.DateTimeFormat(localesOf(lang), { ...day, month: 'long', calendar: 'gregory', timeZone: 'UTC' }),
  )
  return ENGLISH_MONTHS.map((_, month) =>
    formats
      .flatMap((format) => format.formatToParts(Date.UTC(2000, month)))
      .flatMap(({ type, value }) => (type === 'month' ? value.toLowerCase() : [])),
  )
}

function utcDate(year: number, month: number, day: number): Date | undefined {
  const date = new Date(Date.UTC(year, month, day))
  return date.getUTCMonth() === month ? date : undefined
}
