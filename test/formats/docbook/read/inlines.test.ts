import { expect, test } from 'vitest'
import { article, faulty } from './support.ts'

test.each([
  ['<keycombo> <keycap function="control"/> <keycap>C</keycap> </keycombo>', 'Ctrl+C'],
  ['<keycombo action="seq"><keycap>g</keycap><keycap>g</keycap></keycombo>', 'g g'],
  [
    '<menuchoice><shortcut><keycap>F1</keycap></shortcut> <guimenu>Help</guimenu> <guimenuitem>Manual</guimenuitem></menuchoice>',
    'Help → Manual (F1)',
  ],
  ['<tag class="emptytag">br</tag> <sgmltag class="genentity">amp</sgmltag>', '<br/> &amp;'],
  ['<trademark>A</trademark> <productname class="registered">B</productname> <productname>C</productname>', 'A™ B® C'],
  ['<optional>-v</optional>', '[-v]'],
  ['<personname><surname>Leach</surname><firstname>Ann</firstname></personname>', 'Ann Leach'],
  ['<personname role="last-first"><firstname>Ann</firstname><surname>Leach</surname></personname>', 'Leach, Ann'],
  ['a <emphasis>b </emphasis>c', 'a b c'],
])('%s reads "%s"', async (source, expected) => {
  expect((await article(`<para>${source}</para>`)).texts('p')).toEqual([expected])
})

test('a class names the element only where the tag does not', async () => {
  const { html } = await article('<para><code>a</code><filename class="directory">b</filename></para>')
  expect(html).toContain('<code>a</code><code class="db-filename" data-class="directory">b</code>')
})

test('an address is a link', async () => {
  const { values } = await article('<para><email>ann@example.org</email></para>')
  expect(values('a', 'href')).toEqual(['mailto:ann@example.org'])
})

test('an unknown element keeps its text, and the first of its name is reported', async () => {
  const { texts, stderr } = await faulty(
    '<para>a <gizmo>b</gizmo> <gizmo>c</gizmo> <constructor>d</constructor></para>',
  )
  expect(texts('p')).toEqual(['a b c d'])
  expect(stderr.match(/gizmo/g)).toHaveLength(1)
  expect(stderr).toMatch(/constructor.*unknown-element/)
})

test('an unknown element around blocks is a block', async () => {
  const { texts } = await faulty('<recipe><title>Slip</title><para>Stir.</para></recipe>')
  expect(texts('div.db-recipe > p')).toEqual(['Slip', 'Stir.'])
})
