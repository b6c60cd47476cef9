import { site } from '../support/site.ts'

export const BIB = `@string{glazes = "Journal of " # "Glazes"}
@article{lee20, author = {Lee, Ann}, title = {Ash In {Korean} Glazes}, journal = glazes, year = 2020, volume = 7,
  number = 2, pages = {97--111}, doi = {10.1000/ash_1}}
@book{bo19, author = {Kim Bo and Jan van Dam}, title = {Kilns}, publisher = {Ember}, year = 2019}
@misc{cho21, author = {A. Cho and B. Dee and C. Eng and D. Fay}, title = {Cones}, url = {https://example.org/cones}, year = 2021}
`

/** Converts one file, which may cite from `r.bib` and any other of `files`. */
export function cite(name: string, source: string, options: object = {}, files: Record<string, string> = {}) {
  const config = JSON.stringify({ bibliography: 'r.bib', ...options })
  return site({ [name]: source, 'r.bib': BIB, 'c.json': config, ...files }).recto(`convert ${name} --config c.json`)
}

/** With no option: the document names its own bibliography. */
export const alone = { bibliography: [] }

/** A small CSL style. */
export function style(attributes: string, format: string, citation: string, entry?: string) {
  return `<style xmlns="http://purl.org/net/xbiblio/csl" version="1.0" ${attributes}>
    <info><title>Test</title><id>test</id><category citation-format="${format}"/></info>
    <citation>${citation}</citation>${entry ? `<bibliography><layout suffix=".">${entry}</layout></bibliography>` : ''}</style>`
}
