import { describe, expect, it } from 'vitest'
import { org, orgAmong } from '../support.ts'

const image = (caption: string, name = '') => `#+caption: ${caption}\n${name && `#+label: ${name}\n`}[[file:a.png]]`
const block = (name: string, ...lines: string[]) => [`#+begin_${name}`, ...lines, `#+end_${name}`].join('\n')

describe('captions', () => {
  it.each([
    ['[[./a.png]]', 'figure#x.recto-figure > img + figcaption', 'Figure 1: A b'],
    ['[[https://example.org][file:a.png]]', 'figure#x > a:has(img[alt="A b"]) + figcaption', 'Figure 1: A b'],
    ['| a |', 'table#x > caption', 'Table 1: A b'],
    [block('src', 'a'), 'figure#x.recto-listing > figcaption', 'Listing 1: A b'],
    [block('example', 'a'), 'figure#x.recto-example > figcaption', 'Example 1: A b'],
    [block('quote', 'a'), 'figure#x > blockquote + figcaption', 'A b'],
    [block('recipe', 'a'), 'div#x.recipe > .recto-title', 'A b'],
    [
      block('export html', '<svg></svg>').replace('end_export html', 'end_export'),
      'figure#x > figcaption',
      'Figure 1: A b',
    ],
    [block('figure'), 'figure#x > figcaption', 'Figure 1: A b'],
  ])('are never lost from %j', async (source, selector, expected) => {
    expect((await org(['#+name: x', '#+caption: A', '#+caption: /b/', source])).texts(selector)).toEqual([expected])
  })

  it('can hold the label, as org-ref writes it', async () => {
    const { texts } = await org([image('Alone label:fig:one'), '', 'cref:fig:one'])
    expect(texts('figure[id="fig:one"] > figcaption, a.recto-ref')).toEqual(['Figure 1: Alone', 'Figure 1'])
  })

  it('are a warning where they belong to nothing', async () => {
    expect((await org(['#+caption: Adrift', '', '[[./a.png]]'])).stderr).toMatch(/^a\.org:1:1:.*Adrift.*stray-caption/)
  })

  it('show the SVG or PNG beside a figure in PDF', async () => {
    const { values } = await orgAmong({
      'a.org': '#+caption: A\n[[./a.pdf]]\n\n#+caption: B\n[[./b.pdf]]',
      'a.svg': '<svg/>',
      'b.pdf': '',
    })
    expect([values('figure img', 'src'), values('figure a', 'href')]).toEqual([['a.svg'], ['b.pdf']])
  })
})

describe('subfigures', () => {
  const parts = [block('subfigure', image('Tall', 'fig:a')), block('subfigure', image('Round', 'fig:B'))]
  const bare = [image('Tall', 'fig:a'), image('Round', 'fig:B')]

  it.each([
    ['keywords inside the block', [block('figure', '#+LABEL: fig:pots', '#+CAPTION: Two pots', '', ...parts)]],
    ['the same with no blank line', [block('figure', '#+LABEL: fig:pots', '#+CAPTION: Two pots', ...parts)]],
    ['keywords above the block', ['#+name: fig:pots', '#+caption: Two pots', block('figure', ...bare)]],
    ['attributes', ['#+attr_html: :id fig:pots :caption Two pots', block('figure', ...bare)]],
    ['the last paragraph', ['#+name: fig:pots', block('figure', '', ...bare, '', 'Two /pots/')]],
    [
      'a table for LaTeX',
      [
        '#+name: fig:pots\n#+caption: Two pots\n#+attr_latex: :environment subfigure',
        '| file:a.png | file:b.png |\n| <<fig:a>> Tall | <<fig:B>> Round |',
      ],
    ],
  ])('take their names and captions from %s', async (_, lines) => {
    const { texts, count, stderr } = await org([...lines, '', '[cite:@fig:pots], [cite:@fig:B], [[fig:a]]'])
    expect(texts('figure[id="fig:pots"] figcaption')).toEqual(['(a) Tall', '(b) Round', 'Figure 1: Two pots'])
    expect(texts('a.recto-ref')).toEqual(['Figure 1', 'Figure 1b', '1a'])
    expect([count('figure'), count('figure[id="fig:B"] > img[alt=Round]'), stderr]).toEqual([3, 1, ''])
  })

  it('lie in as many columns as asked', async () => {
    const { values } = await org(['#+caption: Tiles', '#+attr_html: :columns 1', block('figure', ...bare)])
    expect(values('.recto > figure', 'dataColumns')).toEqual(['1'])
  })
})
