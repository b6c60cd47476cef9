import type { Numerals } from './wording-options.ts'

const ROMAN: [number, string][] = [
  [1000, 'm'],
  [900, 'cm'],
  [500, 'd'],
  [400, 'cd'],
  [100, 'c'],
  [90, 'xc'],
  [50, 'l'],
  [40, 'xl'],
  [10, 'x'],
  [9, 'ix'],
  [5, 'v'],
  [4, 'iv'],
  [1, 'i'],
]
const LARGEST_ROMAN = 3999

/** A count that the numerals cannot express is written in arabic, as browsers do for lists. */
export function formatCount(count: number, numerals: Numerals): string {
  const isRoman = numerals === 'roman' || numerals === 'Roman'
  if (numerals === 'arabic' || count < 1 || (isRoman && count > LARGEST_ROMAN)) return String(count)
  const written = isRoman ? roman(count) : letters(count)
  return numerals === 'Roman' || numerals === 'Alpha' ? written.toUpperCase() : written
}

function roman(count: number): string {
  const step = ROMAN.find(([value]) => value <= count)
  return step ? step[1] + roman(count - step[0]) : ''
}

/** a … z, aa, ab … */
function letters(count: number): string {
  if (count === 0) return ''
  return letters(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26))
}
