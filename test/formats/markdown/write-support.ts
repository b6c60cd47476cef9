import fc from 'fast-check'
import { fromHtml } from 'hast-util-from-html'
import { select } from 'hast-util-select'
import { expect } from 'vitest'
import { site } from '../../support/site.ts'

const PIECES = [
  ...'{ } [ ] ( ) < > $ $$ @ : ; ! * _ ` ~ ~~ | \\ # - + = & " \' . ^ % --- ]]> <? <!-- --> 1. é'.split(' '),
  ...[' ', ' ', '\n', 'a', 'Table: ', ': ', '::: ', '::: note', '{.c}', '{-}', '{#i onclick="x()"}', '{#fig:q}'],
  ...['@fig:x', '@lee', '[@lee]', '[see @lee, p. 1]', '[-@lee]', '@{lee}', '$x$', '[^1]', '[^1]: ', '[!NOTE]', '[ ] '],
  ...['![a](b)', '[a](b)', '[a]: b', '<b>', '</p>', '<img src=x onerror=y>', '&amp;', '&#64;', '| - |', '# ', '> '],
  ...['www.example.org', 'https://example.org', 'me@example.org', '<div id="fig:x">'],
]
const TABLE = '<table><thead><tr><th>h</th></tr></thead><tbody><tr><td>c</td></tr></tbody></table>'
const IMAGE = '<img src="a.png" alt="i">'

/** Each `?` is given a text. */
const PLACES = [
  '<p>?</p><p>?</p>',
  '<h2>?</h2><p>?</p>',
  '<h2><em>x</em> ?</h2>',
  `<p>?</p>${TABLE}<p>?</p>`,
  `<p>${IMAGE}?</p>`,
  '<p>?<br>?</p>',
  '<p>? <em>x ? y</em> <code>?</code> <a href="https://example.com/">?</a>?</p>',
  '<p><span>?</span><span class="s">?</span>? <sub>?</sub></p>',
  '<ul><li>?</li><li><p>?</p><p>?</p></li></ul>',
  '<blockquote><p>?</p></blockquote>',
  '<table><caption>?</caption><thead><tr><th>?</th></tr></thead><tbody><tr><td>?</td></tr></tbody></table>',
  `<table><tbody><tr><td colspan="2">?</td></tr><tr><td><p>?</p>${TABLE}</td><td>${IMAGE}?</td></tr></tbody></table>`,
  '<figure id="fig:a"><img src="a.png"><figcaption>?</figcaption></figure>',
  `<figure id="fig:a">${IMAGE}<figcaption><em>x</em> ?</figcaption></figure>`,
  '<pre><code>?</code></pre>',
  '<p>x <svg><text>?</text></svg> ?</p>',
]

const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''))
const sample = fc.tuple(
  fc.constantFrom(...PLACES),
  fc.array(
    text.filter((value) => value.trim() !== ''),
    { minLength: 6, maxLength: 6 },
  ),
)

/** The words of a page as a browser parses it, and its elements and attributes but for those that only group. */
function judged(html: string) {
  const found = { words: '', elements: [], attributes: new Set() }
  const visit = (node) => {
    if (node.type === 'text') found.words += node.value.replace(/\s/g, '')
    if (node.type === 'element' && !/^(?:span|p|div|section|thead|tbody|colgroup|col)$/.test(node.tagName))
      found.elements.push(node.tagName)
    for (const name of Object.keys(node.properties ?? {})) found.attributes.add(name)
    node.children?.forEach(visit)
  }
  visit(select('body', fromHtml(html)))
  return found
}

/** Writes a page with hard texts and with plain ones. Read again, the two may differ only in those texts. */
export async function checkTextStaysText(format: string, options: object) {
  const { recto, write } = site({
    'r.bib': '@book{lee, author = {Ann Lee}, year = 2020}',
    'c.json': JSON.stringify({ ...options, bibliography: 'r.bib' }),
  })
  const convert = async (call: string) => (await recto(`convert ${call} --config c.json`)).stdout
  const fill = (place: string, texts: string[]) => {
    const left = texts.map((value) => value.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`))
    return `<h1>T</h1>${place.replaceAll('?', () => left.shift())}`
  }
  const throughWriter = async (html: string) => {
    write('a.html', html)
    write('written', await convert(`a.html --to ${format}`))
    return judged(await convert(`written --from ${format}`))
  }
  const marks = [...'ⒶⒷⒸⒹⒺⒻ']
  const plain = new Map()
  for (const place of PLACES) plain.set(place, await throughWriter(fill(place, marks)))

  const property = fc.asyncProperty(sample, async ([place, texts]) => {
    const { words, ...shape } = plain.get(place)
    const expected = words.replace(/[Ⓐ-Ⓕ]/g, (mark) => texts[marks.indexOf(mark)].replace(/\s/g, ''))
    expect(await throughWriter(fill(place, texts))).toEqual({ ...shape, words: expected })
  })
  await fc.assert(property, { seed: 12, numRuns: 100 })
}
