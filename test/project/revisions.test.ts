import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { docbookFigure } from '../support/samples.ts'
import { site } from '../support/site.ts'
import { watching } from '../support/watching.ts'

const MAIN = `<!DOCTYPE book [<!ENTITY one SYSTEM "one.ent"><!ENTITY name "Kiln"><!ENTITY tip SYSTEM "tip.ent">]>
<book><title>B</title><part><title>P</title>&one;<xi:include href="two.ent"/></part>
<chapter id="own"><title>Own</title>${docbookFigure('last', 'Last')}<para><xref linkend="target"/><link linkend="own" endterm="words"/></para>
<xi:include href="lender.ent" xpointer="xpointer(//para[2])"><xi:fallback/></xi:include></chapter><index/></book>`

const INLINES = [
  ...[
    'clay ',
    ' slip',
    '\n',
    '&name;',
    '<emphasis role="x">hot</emphasis>',
    '<xref linkend="last"/>',
    '<xref linkend="nowhere"/>',
  ],
  ...[
    '<phrase os="mac">mac</phrase>',
    '<indexterm><primary>ash</primary></indexterm>',
    '<indexterm><primary>oak</primary></indexterm>',
  ],
  ...[
    '<footnote><para>n</para></footnote>',
    '<footnote><para>m</para></footnote>',
    '<citation>k</citation>',
    '<odd/>',
    '<anchor id="target"/>',
  ],
]
const BLOCKS = [
  ...[
    '<para>@</para>',
    '<para>@</para>',
    '<para id="words">@</para>',
    '<para os="mac">@</para>',
    '<note><para>@</para></note>',
    '@',
    '&tip;',
  ],
  ...[
    '<screen>@</screen>',
    '<screen linenumbering="numbered" continuation="continues">@</screen>',
    '<bridgehead>@</bridgehead>',
  ],
  '<screen>@<co id="mark"/></screen>',
  '<calloutlist><callout arearefs="mark"><para>@</para></callout></calloutlist>',
  '<itemizedlist><listitem><para>@</para></listitem></itemizedlist>',
  '<orderedlist continuation="continues"><listitem><para>@</para></listitem></orderedlist>',
  '<variablelist><varlistentry><term>@</term><listitem><para>@</para></listitem></varlistentry></variablelist>',
  '<example><title>E</title><para>@</para></example>',
  '<figure><title>@</title><graphic fileref="a.png"/></figure>',
  '<informaltable><tgroup cols="1"><tbody><row><entry>@</entry></row></tbody></tgroup></informaltable>',
  '<section><title>S</title><para>@</para></section>',
  '<section><title>@</title><para>x</para></section>',
  '<xi:include href="lender.ent" xpointer="xpointer(//para[1])"><xi:fallback/></xi:include>',
]
const FILES = ['one.ent', 'two.ent', 'lender.ent']

const words = fc.array(fc.oneof(fc.constantFrom(...INLINES.slice(0, 8)), fc.constantFrom(...INLINES)), { maxLength: 2 })
const block = fc.record({ shape: fc.oneof(fc.constant('<para>@</para>'), fc.constantFrom(...BLOCKS)), words })
const edit = fc.record({
  file: fc.nat(2),
  at: fc.nat(5),
  kind: fc.constantFrom('words', 'words', 'insert', 'remove'),
  block,
})

const chapterOf = (name: string, blocks) =>
  `<chapter><title>${name}</title>\n${blocks.map(({ shape, words }) => shape.replaceAll('@', words.join(''))).join('\n')}\n</chapter>`

async function bookOf(chapters, options = {}) {
  const files = Object.fromEntries(FILES.map((name, index) => [name, chapterOf(name, chapters[index])]))
  const { dir, write } = site({ 'book.xml': MAIN, 'tip.ent': '<para>Tip.</para>', ...files })
  const { project, build } = watching(dir, options)
  await build()
  /** Saves one chapter, compares the site with a fresh build, and returns whether the book was kept. */
  return async (index: number, blocks) => {
    const [document] = project.documents
    write(FILES[index], chapterOf(FILES[index], blocks))
    expect(await build([FILES[index]])).toEqual(await watching(dir, options).build())
    return project.documents[0] === document
  }
}

describe('a save in a chapter', () => {
  const para = (...words: string[]) => ({ shape: '<para>@</para>', words })

  it.each([0, 1])('keeps the book where only running text changes, in file %i', async (file) => {
    const term = '<indexterm><primary>ash</primary></indexterm>'
    const save = await bookOf([[para('a', term)], [para('a', term)], []])
    expect(await save(file, [para('a\nb', term)])).toBe(true)
    expect(await save(file, [para('new <xref linkend="nowhere"/>'), para('a\nb', term)])).toBe(true)
    expect(await save(file, [para('\n<xref linkend="last"/>'), para('a\nb', term)])).toBe(true)
    expect(await save(file, [para('a\nb', term.replace('ash', 'oak'))])).toBe(false)
  })

  it('keeps the book where the text of a numbered list changes, but not its length', async () => {
    const list = (...items: string[]) => ({
      shape: '<orderedlist continuation="continues">@</orderedlist>',
      words: items.map((item) => `<listitem><para>${item}</para></listitem>`),
    })
    const save = await bookOf([[list('a'), list('b')], [list('c')], []])
    expect(await save(0, [list('a'), list('<emphasis>b</emphasis>')])).toBe(true)
    expect(await save(0, [list('a'), list('b', 'd')])).toBe(false)
  })

  it('gives what a fresh build gives, after any series of edits', async () => {
    const kept: boolean[] = []
    const chapters = fc.array(fc.array(block, { maxLength: 4 }), { minLength: 3, maxLength: 3 })
    const options = fc.constantFrom({}, { profile: { os: 'linux' }, split: 'section', numberSections: true })
    const property = fc.asyncProperty(
      chapters,
      fc.array(edit, { minLength: 8 }),
      options,
      async (start, edits, chosen) => {
        const current = structuredClone(start)
        const save = await bookOf(current, chosen)
        for (const { file, at, kind, block: added } of edits) {
          const blocks = current[file]
          const index = at % (blocks.length + 1)
          if (kind === 'words' && blocks[index]) blocks[index] = { ...blocks[index], words: added.words }
          else blocks.splice(index, kind === 'remove' ? 1 : 0, ...(kind === 'remove' ? [] : [added]))
          kept.push(await save(file, blocks))
        }
      },
    )
    await fc.assert(property, { seed: 3, numRuns: 20 })
    expect(kept.filter(Boolean).length).toBeGreaterThan(kept.length / 10)
  })
})
