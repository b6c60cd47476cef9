import fc from 'fast-check'
import { expect, it } from 'vitest'
import { isInstalled, oracle } from '../support/oracles.ts'
import { site } from '../support/site.ts'
import { damagedDocuments, parseIn, ROOT_OFFSET } from '../support/xml.ts'

// The damage is in the content. In the prolog Recto is the more lenient on purpose, as docs/xml.md says.
it.runIf(isInstalled('xmllint'))('a damaged document is malformed for us exactly when it is for xmllint', () => {
  const documents = fc.sample(damagedDocuments(fc, ROOT_OFFSET), { seed: 3, numRuns: 1500 })
  const { dir } = site(Object.fromEntries(documents.map((text, index) => [`${index}.xml`, text])))
  const { stderr } = oracle(
    dir,
    'xmllint',
    '--nonet',
    '--noent',
    '--noout',
    ...documents.map((_, index) => `${index}.xml`),
  )
  const refused = new Set(stderr.match(/^\d+\.xml(?=:\d+: parser error)/gm))
  const weRefuse = (name: string) => {
    try {
      return !parseIn(dir, name)
    } catch {
      return true
    }
  }
  expect(documents.filter((_, index) => weRefuse(`${index}.xml`) !== refused.has(`${index}.xml`))).toEqual([])
  expect(refused.size).toBeGreaterThan(500)
  expect(refused.size).toBeLessThan(1450)
})
