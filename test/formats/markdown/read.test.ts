import { describe, expect, it } from 'vitest'
import { convert, site } from '../../support/site.ts'

const markdown = (source: string, options?: object) => convert('a.md', source, options)
const JAR = '![Jar](a.png){#fig:jar}\n\n'

describe('figures in Markdown', () => {
  it("are raw figures, and pandoc-crossref's images and groups", async () => {
    const out = await markdown(`<figure id="fig:raw">
<img src="a.png" alt="A press." />
<figcaption>A press.</figcaption>
</figure>

<div id="fig:pair">
![Left](a.png){#fig:l}
![Right](b.png){#fig:r}

Both hands
</div>

See @fig:raw and [@fig:r]. Write to pots@example.org, or \`@fig:raw\`.`)
    expect(out.texts('figcaption')).toEqual(['Figure 1: A press.', '(a) Left', '(b) Right', 'Figure 2: Both hands'])
    expect([out.texts('a.recto-ref'), out.texts('code'), out.stderr]).toEqual([
      ['Figure 1', 'Figure 2b'],
      ['@fig:raw'],
      '',
    ])
  })

  it('keep the markup of a caption, and give a size to the image', async () => {
    const out = await markdown('![1. A *tall* $x$](a.png){#fig:x height=4cm width=30 .wide}')
    expect([out.texts('figcaption'), out.count('figcaption em, figcaption math')]).toEqual([
      ['Figure 1: 1. A tall x'],
      2,
    ])
    expect(out.count('[id="fig:x"] > img.wide[style="height:4cm"][width="30"]')).toBe(1)
  })

  it('are not made of an image with no id, or of one in a sentence', async () => {
    const out = await markdown('![Logo](a.png)\n\nSee ![this](a.png){#x}.')
    expect([out.count('figure'), out.values('img', 'alt')]).toEqual([0, ['Logo', 'this']])
  })
})

describe('references in Markdown', () => {
  it.each([
    ['@fig:jar.', 'Figure 1.'],
    ['@Fig:jar', 'Figure 1'],
    ['[-@fig:jar]', '1'],
    ['[Plate @fig:jar]', 'Plate 1'],
    ['[@fig:jar; @tbl:t; @lst:l; @eq:e]', 'Figure 1, Table 1, Listing 1, and Equation 1'],
    ['@sec:s', 'Slip'],
    ['[](#fig:jar)', 'Figure 1'],
    ['[@leach] @someone \\@fig:jar [see @leach]', 'leach @someone @fig:jar [see @leach]'],
  ])('%s reads %s', async (source, expected) => {
    const targets = `${JAR}| a |\n|---|\n| 1 |\n\n: Heat {#tbl:t}\n\n\`\`\`{#lst:l .sh caption="Run"}\nx\n\`\`\`\n\n$$ a $$ {#eq:e}\n\n## Slip {#sec:s}\n\n`
    const out = await markdown(`${targets}- ${source}`)
    expect([out.texts('li'), out.stderr]).toEqual([[expected], ''])
  })

  it('to nothing have their place', async () => {
    expect((await markdown(`${JAR}One\nand @fig:jam`)).stderr).toMatch(/a\.md:4:5: .*`fig:jar`/)
  })
})

describe('Markdown', () => {
  it('has front matter as metadata', async () => {
    const { recto } = site({
      'a.md': '---\ntitle: 1984\nauthor: [Ann, Bo]\ndate: 2024-05-06\nlang: de\nmood: calm\n---\nx',
    })
    const { metadata, dates } = JSON.parse((await recto('convert a.md --to json')).stdout)
    expect([metadata, dates]).toEqual([
      {
        title: '1984',
        author: 'Ann, Bo',
        authors: ['Ann', 'Bo'],
        date: '2024-05-06T00:00:00.000Z',
        lang: 'de',
        mood: 'calm',
      },
      ['date'],
    ])
    expect((await markdown('---\na: 1\nb: c: d\n---')).stderr).toMatch(/a\.md:3:\d+: error: .*\[bad-metadata\]/)
  })

  it('has math, but prices are text', async () => {
    const out = await markdown('$a_1 * b_2 *$ costs $5 or $6, `$x$`.\n\n$$\nc\n$$')
    expect([out.count('p math'), out.count('.recto > .recto-equation math'), out.count('em')]).toEqual([1, 1, 0])
    expect(out.texts('p')[0]).toMatch(/costs \$5 or \$6, \$x\$\.$/)
  })

  it('has footnotes, alerts, tasks, fenced divs and wrappers', async () => {
    const source = `x[^a] y[^a]\n\n[^a]: Note.\n[^b]: Idle.\n\n> [!TIP]\n> Wet it.\n\n- [x] done\n\n::: {#t .theorem}\n*Round.*\n:::\n\n<div wrapper="1" class="w">\n\n1. one\n\n</div>\n\n## A {-}`
    const out = await markdown(source, { kinds: { theorem: {} }, numberSections: true })
    expect(out.texts('.recto-footnote-call, .recto-tip p, #t p, ol.w, h2')).toEqual([
      '1',
      '1',
      'Tip',
      'Wet it.',
      'Theorem 1',
      'Round.',
      'one',
      'A',
    ])
    expect([out.count('li.recto-task input[checked]'), out.stderr]).toEqual([
      1,
      expect.stringMatching(/a\.md:4:1: .*\[unused-footnote\]/),
    ])
  })

  it('keeps figures under `rawHtml: false`, but no other HTML', async () => {
    const out = await markdown(
      '<figure onclick="x()"><figcaption>F</figcaption></figure>\n\n<kbd>Esc</kbd><script>y()</script>',
      { rawHtml: false },
    )
    expect([out.texts('figcaption, p'), out.count('kbd, script, [onclick]')]).toEqual([['Figure 1: F', 'Esc'], 0])
  })

  it.each([300, 5000])('refuses %i levels of nesting by naming the limit', async (depth) => {
    expect((await markdown(`${'>'.repeat(depth)} x`)).stderr).toMatch(/limits\.nesting/)
  })
})
