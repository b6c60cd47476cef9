import { describe, expect, it } from 'vitest'
import { astroSite, bundledEntries, collection, config, NAMES_BUNDLED_ENTRIES } from '../support/astro.ts'
import { book, chapter } from '../support/samples.ts'
import { builtOnce } from '../support/suites.ts'

const section = (title: string, content = '<para>x</para>') => `<section><title>${title}</title>${content}</section>`
const EXAMPLE = '<example id="ex"><title>A <code>cone</code></title><para>x</para></example>'

describe('pages that a static build keeps out of the bundler', () => {
  const site = astroSite({
    ...collection(),
    'astro.config.mjs': config('', NAMES_BUNDLED_ENTRIES),
    'src/content/manual/guide.xml': book(
      chapter('fire', 'Fire', section('Light', section('Wait', EXAMPLE)) + section('Cool', '<para>Ω\n“ω”</para>')),
    ),
    'src/content/manual/post.org': '#+date: <2020-02-03 Mon>\n#+description: Two\n#+description: lines\n\n/One/\nline.',
    'src/pages/late.astro': `---
import { getEntry, render } from 'astro:content'
import { List, Ref } from 'astro-recto/components'
const { Content, remarkPluginFrontmatter: { date } } = await render(await getEntry('manual', 'post'))
---
<Content /><time>{date.getFullYear()}</time><Ref to="ex" show="full" /><List of="contents" url="/manual/guide/" scope="document" />`,
  })
  const build = builtOnce(site)

  it('have their text, headings and dates', () => {
    expect(bundledEntries(build.log)).toEqual([])
    const fire = site.page('manual/guide/fire/index.html')
    expect(fire.texts('section > p').at(-1)).toBe('Ω “ω”')
    expect(JSON.parse(fire.values('meta[name=entry]', 'content')[0]).headings).toHaveLength(3)
    expect(site.page('late/index.html').texts('.recto p, time')).toEqual(['One line.', '2020'])
  })

  it('can still be referred to and listed, when only their titles are kept', () => {
    const late = site.page('late/index.html')
    expect([late.texts('.recto-ref'), late.texts('.recto-ref code')]).toEqual([['Example 1.1, “A cone”'], ['cone']])
    expect(late.texts('.recto-list a')).toEqual(['Chapter 1. Fire', 'Light', 'Wait', 'Cool'])
  })
})
