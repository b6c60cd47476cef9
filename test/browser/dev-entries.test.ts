import { describe, expect, it } from 'vitest'
import { astroSite, bundledEntries, collection, config, NAMES_BUNDLED_ENTRIES } from '../support/astro.ts'
import { devSession } from './dev-session.ts'

const SHOUT = '#+begin_shout\nLoud\n#+end_shout'

describe('in astro dev, an entry', () => {
  const site = astroSite({
    ...collection(),
    'astro.config.mjs': config("{ components: { '.shout': './src/Shout.astro' } }", NAMES_BUNDLED_ENTRIES),
    'src/Shout.astro': '<strong><slot /></strong><style>strong { color: teal }</style>',
    'src/content/manual/shown.org': SHOUT,
    'src/content/manual/other.org': 'Other.',
    'src/content/manual/a b é+&.org': 'Odd.',
  })
  const dev = devSession(site)
  const colour = () =>
    expect.poll(() => dev.tab.locator('strong').evaluate((node) => getComputedStyle(node).color), { timeout: 20_000 })

  it('is loaded only when it is shown', async () => {
    await dev.open('/manual/shown/')
    await dev.shown('strong').toEqual(['Loud'])
    expect(bundledEntries(dev.server.log())).toEqual(['content/manual/shown'])
  })

  it('has the styles of its components from the first, and follows a change to them', async () => {
    await dev.open('/manual/shown/')
    await colour().toBe('rgb(0, 128, 128)')
    site.write('src/Shout.astro', '<strong><slot />!</strong><style>strong { color: red }</style>')
    await dev.shown('strong').toEqual([expect.stringMatching(/^Loud ?!$/)])
    await colour().toBe('rgb(255, 0, 0)')
  })

  it('follows a save, whatever signs are in its name', async () => {
    await dev.open(`/manual/${encodeURI('a b é+&')}/`)
    await dev.shown('.recto p').toEqual(['Odd.'])
    site.write('src/content/manual/a b é+&.org', 'Even.')
    await dev.shown('.recto p').toEqual(['Even.'])
  })
})
