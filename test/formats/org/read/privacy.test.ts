import { describe, expect, it } from 'vitest'
import { site } from '../../../support/site.ts'
import { HUGO, org, post } from '../support.ts'

describe('what stays private', () => {
  it.each([
    ['a comment', '# hidden'],
    ['a comment block', '#+begin_comment\nhidden\n#+end_comment'],
    ['a logbook', '* A\n:LOGBOOK:\n- hidden\n:END:'],
    ['properties, also out of their place', '* A\n:PROPERTIES:\n:A: hidden\n:END:\n\n:PROPERTIES:\n:B: hidden\n:END:'],
    ['a drawer that the options do not list', '#+options: d:("NOTES")\n:DIARY:\nhidden\n:END:'],
    ['what is for another back end', '@@latex:hidden@@\n#+latex: hidden\n#+begin_export md\nhidden\n#+end_export'],
    ['a subtree tagged noexport', '* hidden :noexport:\nhidden\n** hidden :export2:'],
    ['a subtree with an excluded tag', '#+exclude_tags: wip\n* hidden :a:wip:'],
    [
      'a subtree with a tag of an excluded group',
      '#+tags: [ noexport : wip(w) ]\n#+tags: { wip : diary }\n* hidden :diary:',
    ],
    ['a table row that begins with a slash', '| a | b |\n| / | hidden |'],
    ['the same under its former keyword', '#+export_exclude_tags: wip\n* hidden :wip:'],
    ['every subtree of a file with an excluded tag', '#+filetags: :noexport:\n* hidden'],
    ['a COMMENT subtree, with its settings', '#+todo: DRAFT | FINAL\n* DRAFT COMMENT hidden\n#+title: hidden'],
    ['what an archived heading holds', '* A :ARCHIVE:\nhidden\n** hidden'],
    ['an archived heading, on request', '#+options: arch:nil\n* hidden :ARCHIVE:'],
    ['finished tasks, on request', '#+options: tasks:todo\n* DONE hidden'],
    ['a footnote that only a private part calls', '* A :noexport:\na[fn:1]\n* B\n[fn:1] hidden'],
    [
      'hidden code in a footnote of a private part',
      'a[fn:1]\n* A :noexport:\n[fn:1] b\n#+begin_src sh :exports none\nhidden\n#+end_src',
    ],
    ['a radio target of a private part', 'clay\n* A :noexport:\n<<<clay>>> hidden'],
  ])('is %s', async (_, source) => {
    const { stdout, stderr } = await org(`shown\n\n${source}`)
    expect(stdout).toContain('shown')
    expect(stdout + stderr).not.toMatch(/hidden|warning/)
  })

  it('is all but the selected subtrees and the headings above them', async () => {
    const { texts } = await org([
      '#+select_tags: blog',
      '#+options: tags:nil',
      'before',
      '* A',
      '** B :blog:',
      '*** C',
      '** D',
      '* E',
    ])
    expect(texts('h2, h3, h4, p')).toEqual(['A', 'B', 'C'])
  })

  it('is not an ordinary drawer, which Emacs publishes too', async () => {
    expect((await org([':NOTES:', 'Shown.', ':END:'])).texts('p')).toEqual(['Shown.'])
  })

  it('gets no link, not even to a namesake in another file', async () => {
    const heading = (tags: string) => `* Plans ${tags}\n:PROPERTIES:\n:CUSTOM_ID: plans\n:END:\n`
    const { recto, page } = site({
      'in/a.org': `[[#plans][my plans]]\n${heading(':noexport:')}`,
      'in/b.org': heading(''),
    })
    expect((await recto('convert in --out out')).stderr).toMatch(/a\.org:1:1.*plans/)
    expect(page('out/a.html').texts('main span.recto-unresolved')).toEqual(['my plans'])
  })
})

describe('a file that is included', () => {
  const INCLUDE = '#+include: "plans.org"\n'
  async function publish(text: string) {
    const { recto, exists } = site({
      'in/a.org': text,
      'in/plans.org': '#+title: Plans\nhidden\n#+include: "deep/more.org"',
      'in/deep/more.org': '#+title: More\nhidden',
    })
    const { stderr } = await recto('convert in --out out')
    return { stderr, pages: [exists('out/plans.html'), exists('out/deep/more.html')] }
  }

  it.each([
    ['a COMMENT heading', `* COMMENT A\n${INCLUDE}`],
    ['a heading tagged noexport', `* A :noexport:\n${INCLUDE}`],
    ['an archived heading', `* A :ARCHIVE:\n${INCLUDE}`],
    ['a heading that is not selected', `* A\n${INCLUDE}* B :export:`],
    ['a draft', HUGO + post('* TODO A', 'a') + INCLUDE],
    ['a loose note', `${HUGO}* A\n${INCLUDE}${post('* B', 'b')}`],
    ['no heading in a file of posts', HUGO + INCLUDE + post('* B', 'b')],
  ])('only under %s has no page, nor has what it includes', async (_, text) => {
    const { stderr, pages } = await publish(text)
    expect(pages).toEqual([false, false])
    expect(stderr).toMatch(/plans\.org.*no-page/)
  })

  it('also in public needs no word', async () => {
    const { stderr, pages } = await publish(`* COMMENT A\n${INCLUDE}* B\n${INCLUDE}`)
    expect([pages, stderr.includes('no-page')]).toEqual([[false, false], false])
  })
})
