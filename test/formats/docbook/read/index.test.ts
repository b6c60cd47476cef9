import { expect, test } from 'vitest'
import { article, docbook } from './support.ts'

const term = (primary: string, rest = '', attributes = '') =>
  `<indexterm ${attributes}><primary>${primary}</primary>${rest}</indexterm>`
const section = (title: string, body: string) =>
  `<section id="${title}"><title>${title}</title><para>x${body}</para></section>`

test('terms stay out of the prose, and the index links to them by the title of their section', async () => {
  const liquid = term('clay', '<secondary>liquid</secondary>')
  const { texts, values } = await article(
    `${section('Slip', `${liquid} pours${liquid}`)}${section('Cast', liquid)}<index/>`,
  )
  expect(texts('#Slip + p')).toEqual(['x pours'])
  expect(texts('.db-indexdiv > ul > li')).toEqual(['clayliquid, Slip, Cast'])
  const anchors = values('p > span', 'id').map((id) => `#${id}`)
  expect(values('li a', 'href')).toEqual([anchors[0], anchors[2]])
})

test('with no index, terms leave nothing', async () => {
  expect((await article(`<para>a ${term('b')} c</para>`)).html).toContain('<p>a c</p>')
})

test('an index may come before its terms, which may point elsewhere, span sections or name a zone', async () => {
  const { texts } = await article(`<index/>
    ${section('A', term('kiln', '', 'id="k" class="startofrange"') + term('oven', '<see>kiln</see>'))}
    ${section('B', `<indexterm class="endofrange" startref="k"/>${term('pot', '<seealso>jar</seealso>', 'zone="A"')}`)}`)
  expect(texts('li')).toEqual(['kiln, A – B', 'oven (See kiln)', 'pot, A (See also jar)'])
  expect(texts('li a')).toEqual(['A', 'B', 'kiln', 'A'])
})

test.each([
  ['de', ['Symbole', 'A', 'F', 'Z']],
  ['sv', ['Symboler', 'A', 'F', 'Z', 'Ä']],
])('an index in the language "%s" has its letters', async (lang, letters) => {
  const terms = `${['zon', 'äpple', 'Apa', '_x'].map((words) => term(words)).join('')}<indexterm><primary sortas="five">5</primary></indexterm>`
  const { texts } = await docbook(`<article lang="${lang}"><title>T</title><para>${terms}</para><index/></article>`)
  expect(texts('.db-indexdiv > h3').slice(1)).toEqual(letters.slice(1))
  expect(texts('.db-indexdiv:first-of-type li')).toEqual(['_x, T'])
})

test('each book of a set has its own index, and the set has one of all', async () => {
  const book = (words: string) =>
    `<book><title>B</title><chapter><title>C</title><para>${term(words)}</para></chapter><index role="${words}"/></book>`
  const { texts } = await docbook(`<set><title>S</title>${book('clay')}${book('fire')}<setindex role="all"/></set>`)
  expect(['.clay li', '.fire li', '.all li'].map(texts)).toEqual([['clay, C'], ['fire, C'], ['clay, C', 'fire, C']])
})

test('an index with a type takes the terms of that type', async () => {
  const { texts } = await article(
    `<para>${term('a')}${term('b', '', 'type="api"')}</para><index role="x"/><index role="y" type="api"/>`,
  )
  expect(['.x li', '.y li'].map(texts)).toEqual([['a, T'], ['b, T']])
})
