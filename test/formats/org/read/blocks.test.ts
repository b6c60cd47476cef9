import { describe, expect, it } from 'vitest'
import { html, org } from '../support.ts'

const block = (line: string, ...lines: string[]) =>
  [`#+begin_${line}`, ...lines, `#+end_${line.split(' ')[0]}`].join('\n')

describe('blocks', () => {
  it.each([
    [block('quote', 'a'), '<blockquote><p>a</p></blockquote>'],
    [block('center', 'a'), '<div class="recto-center"><p>a</p></div>'],
    [block('verse', '  a', '    *b*'), '<p class="recto-verse">a<br>\n\u00a0\u00a0<strong>b</strong></p>'],
    [block('RECIPE', 'a'), '<div class="recipe"><p>a</p></div>'],
    [block('aside', 'a'), '<aside><p>a</p></aside>'],
    [block('details More', 'a'), '<details><summary>More</summary><p>a</p></details>'],
    [block('details', block('summary', 'More'), 'a'), '<details><summary>More</summary><p>a</p></details>'],
    [block('summary', 'a'), '<div class="summary"><p>a</p></div>'],
    [':  a\n:   b\n-----', '<pre><code>a\n b</code></pre><hr>'],
    ['#+html: <div class="a">\nb\n#+html: </div>', '<div class="a"><p>b</p></div>'],
  ])('%j', async (source, expected) => {
    expect((await html(source)).replaceAll('&#xA0;', '\u00a0').replace(' tabindex="0"', '')).toBe(expected)
  })

  it('are admonitions by their name, with a title of their own or in the language of the page', async () => {
    const { texts } = await org([
      '#+language: de',
      block('warning', 'a'),
      block('hint Try this', 'b'),
      '#+caption: Hot',
      block('infobox', 'c'),
    ])
    expect(texts('.recto-warning > .recto-title, .recto-tip > .recto-title, .recto-note > .recto-title')).toEqual([
      'Warnung',
      'Try this',
      'Hot',
    ])
  })

  it('are numbered as a kind of your own', async () => {
    const lines = ['#+name: t', '#+attr_latex: :options [Round pots]', block('theorem', 'a'), 'cref:t, nameref:t']
    expect((await org(lines, { kinds: { theorem: { name: 'Theorem' } } })).texts('a.recto-ref')).toEqual([
      'Theorem 1',
      'Round pots',
    ])
  })
})

describe('#+ATTR_HTML', () => {
  it.each([
    [':class lead :lang es', 'Hola.', 'p.lead[lang=es]'],
    [':class ticks :id list', '- one', 'ul#list.ticks'],
    [':class wide\n#+ATTR_HTML: :data-sort up', '| a |', 'table.wide[data-sort=up]'],
    [':class extra', block('recipe', 'a'), 'div.recipe.extra'],
    [':style color: red; :title "a :b"', ': a', 'pre[style="color: red;"][title="a :b"]'],
    [':width 300 :alt A jug :class round', '[[file:jug.png]]', 'p:not([class]) > img.round[width="300"][alt="A jug"]'],
    [':width 16 :class lead', 'A [[file:jug.png]] here.', 'p.lead > img[width="16"]'],
    [':target _blank :title Home', '[[https://example.org][a]]', 'p > a[target=_blank][title=Home]'],
    [':open t :hidden nil', block('details A', 'b'), 'details[open]:not([hidden])'],
    [':class box', ':NOTES:\na\n\nb\n:END:', 'div.box:has(p + p)'],
  ])('%j lands on what follows', async (settings, source, selector) => {
    expect((await org([`#+attr_html: ${settings}`, source])).count(selector)).toBe(1)
  })
})

describe('lists', () => {
  it.each([
    ['- a\n  + b\n- c\n\n  d', '<ul><li>a<ul><li>b</li></ul></li><li><p>c</p><p>d</p></li></ul>'],
    ['1. [@3] a\n2) b\n3. [@9] c', '<ol start="3"><li>a</li><li>b</li><li value="9">c</li></ol>'],
    ['- *a* :: b :: c\n- d', '<dl><dt><strong>a</strong> :: b</dt><dd>c</dd><dd>d</dd></dl>'],
    ['- a\n- b :: c', '<ul><li>a</li><li><strong class="recto-term">b</strong> c</li></ul>'],
  ])('%j', async (source, expected) => {
    expect(await html(source)).toBe(expected)
  })

  it('have checkboxes that a screen reader can name', async () => {
    const { values } = await org(['- [X] Wedge', '- [ ] Throw', '- [-] Fire', '  - Cool'])
    expect(values('li > input[disabled]', 'ariaLabel')).toEqual(['Wedge', 'Throw', 'Fire'])
    expect(values('li > input', 'checked')).toEqual([true, undefined, undefined])
  })
})
