import fs from 'node:fs'
import { expect } from 'vitest'

/** Markdown with one of each thing that Recto adds to it. */
export const CROSSREF = fs.readFileSync(new URL('../fixtures/crossref.md', import.meta.url), 'utf8')

/** The same with other ids, for a second page of one site. */
export const CROSSREF_AGAIN = CROSSREF.replace(/[#"@][a-z]+:(?=\w)/g, '$&x')

export function expectCrossref(page) {
  expect(page.html).not.toMatch(/[\ufdd0-\ufdd2]|<p>\s*<\/p>/)
  expect(page.texts('h2.wide[id^="sec:"]')).toEqual(['Throwing “well”'])
  expect(page.count('p > img[width="30"][alt="Plain"]')).toBe(1)
  expect(page.texts('figure[data-columns="2"] figcaption').map((text) => text.replace(/ of .*,/, ','))).toEqual([
    '(a) Left',
    '(b) Right, as in Figure 1a',
    'Figure 1: Both sides',
  ])
  expect(page.count('figure > figure > img[alt="Other"][src$=".webp"] + figcaption > em + .recto-math')).toBe(1)
  expect(page.texts('table[id^="tbl:"] > caption, td[style*="right"]')).toEqual(['Table 1: Cones1', 'Figure 1'])
  expect(page.texts('li figure.recto-listing > figcaption')).toEqual(['Listing 1: Run'])
  expect(page.texts('li figure.recto-listing pre[data-language="sh"]')[0]).toMatch(/^echo "@fig:x?pair \$x\$"$/)
  expect([page.count('blockquote math'), page.texts('blockquote > .recto-equation .recto-label')]).toEqual([2, ['(1)']])
  expect(page.texts('.recto-theorem > p')).toEqual(['Theorem 1', 'Clay shrinks.'])
  expect(page.texts('figure.recto-figure[id$="raw"] figcaption')).toEqual(['Figure 2: Raw, unlike Figure 1a'])
  const paragraphs = page.texts('p').map((text) => text.replaceAll(':x', ':'))
  expect(paragraphs.filter((text) => /^(?:All|Text|A note)/.test(text))).toEqual([
    'All: Figures 1a and 1b, 1, Plate 2, Listing 1, Equation 1, Theorem 1, Throwing "well", Figure 1.',
    'Text: @fig:pair, @fig:pair, [@nobody], me@example.org, $5 or $6.',
    'A note on Table 1. ↩',
  ])
}
