import { describe, expect, it } from 'vitest'
import { article } from '../support/samples.ts'
import { convert } from '../support/site.ts'

describe('roles', () => {
  it('become what the `roles` option says', async () => {
    const roles = {
      tip: { class: 'callout green', attributes: { 'data-tone': 'calm' } },
      key: { tag: 'kbd' },
      secret: false,
    }
    const out = await convert(
      'a.xml',
      article('<para role="tip secret">x</para><para><phrase role="key">Esc</phrase></para>'),
      { roles },
    )
    expect(out.texts('p.callout.green[data-tone=calm]')).toEqual(['x'])
    expect(out.count('.secret, .tip')).toBe(0)
    expect(out.texts('kbd')).toEqual(['Esc'])
  })

  it('may be any word', async () => {
    const out = await convert('a.xml', article('<para role="constructor __proto__">x</para>'), { roles: {} })
    expect(out.values('p', 'className')).toEqual([['constructor', '__proto__']])
  })

  it('are told from ARIA roles in HTML', async () => {
    const out = await convert('a.html', '<p role="status lead">x</p>')
    expect(out.texts('p.lead[role=status][data-role=lead]')).toEqual(['x'])
  })
})
