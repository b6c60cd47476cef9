import fc from 'fast-check'
import { expect, it } from 'vitest'
import { isInstalled, oracle } from '../support/oracles.ts'
import { site } from '../support/site.ts'
import { parseIn } from '../support/xml.ts'

/** Every element has its own `n`, by which a selection is known. */
const SOURCE = `<r n="0" xmlns:x="urn:x"><a n="1" xml:id="i" k="2">one<b n="2" k="1">2</b><b n="3" xml:lang="de-AT"> t  wo
<a n="4" k="b" x:k="2"><c n="5">3.5</c><?p q?><b n="6" xml:id="j" to="i j"/></a></b>-1</a><x:a n="7" k="1"><c n="8" k="">one</c>
<x:b n="9">10</x:b></x:a><b n="10"><c n="11" to="j">b</c><c n="12" k="2"><a n="13">é😀z</a></c></b></r>`

const one = (...choices: string[]) => fc.constantFrom(...choices)
const spelt = (parts: TemplateStringsArray, ...values) =>
  fc.tuple(...values).map((texts) => String.raw({ raw: parts }, ...texts))
const AXES = `child descendant descendant-or-self parent ancestor ancestor-or-self self following preceding
  following-sibling preceding-sibling`.split(/\s+/)

const { selection } = fc.letrec((tie) => {
  const either = (...choices) => fc.oneof({ maxDepth: 3, depthIdentifier: 'xpath', depthSize: 'large' }, ...choices)
  const [nodes, text, number, truth, step] = ['nodes', 'text', 'number', 'truth', 'step'].map((name) => tie(name))
  const any = fc.oneof(nodes, text, number, truth)
  const bare = fc.oneof(
    one('*', 'b', 'c'),
    spelt`${one(...AXES)}::${one('*', '*', 'a', 'b', 'c', 'x:a', 'x:*', 'node()', 'text()')}`,
  )
  return {
    step: either(bare, spelt`${bare}[${fc.oneof(number, truth)}]`, spelt`${bare}[${truth}][${number}]`),
    nodes: either(
      one('.', '..', '@k', '@n', '@x:k', '@*', '*', 'text()', 'id(@to)', 'processing-instruction()'),
      step,
      spelt`${step}${one('/', '//')}${fc.oneof(step, one('@k', '@n/..'))}`,
      spelt`(${nodes} | ${nodes})[${number}]`,
    ),
    text: either(
      one("'one'", "''", "'b'", "'2'", 'name()', 'string()'),
      spelt`${one('name', 'local-name', 'namespace-uri', 'string', 'normalize-space')}(${nodes})`,
      spelt`${one('concat', 'substring-before', 'substring-after')}(${text}, ${text})`,
      spelt`substring(${text}, ${number}, ${number})`,
      spelt`translate(${text}, 'oneo', 'b2')`,
    ),
    number: either(
      one('1', '2', '3', '.5', 'last()', 'position()'),
      spelt`${one('count', 'sum', 'number', 'string-length')}(${nodes})`,
      spelt`${one('floor', 'ceiling', 'round', '- ')}(${number})`,
      spelt`${number} ${one('+', '-', '*', 'div', 'mod')} ${number}`,
    ),
    truth: either(
      one('@k', "@k='2'", "lang('de')", 'true()', 'position() > 1'),
      spelt`${any} ${one('=', '!=', '<', '<=', '>', '>=', 'and', 'or')} ${any}`,
      spelt`${one('not', 'boolean')}(${any})`,
      spelt`${one('contains', 'starts-with')}(${text}, ${text})`,
    ),
    selection: fc.oneof(
      spelt`//*[${fc.oneof(truth, number)}]`,
      spelt`(${one('//', '/r/', "id('j')/", "id('j i')//", '//c/')}${step})[self::*]`,
      spelt`//${step}/${step}/self::*`,
    ),
  }
})

it.runIf(isInstalled('xmllint'))('an XPath selects what it does for xmllint', () => {
  const paths = fc.sample(selection, { seed: 15, numRuns: 1500 })
  // With the root in each, no selection is empty, which would make Recto try the names loosely.
  const includes = paths.map((path) => {
    const pointer = `xmlns(x=urn:x) xpointer(${path} | /r)`.replaceAll('<', '&lt;')
    return `<case><xi:include href="b.xml" xpointer="${pointer}"/></case>`
  })
  const { dir } = site({
    'b.xml': SOURCE,
    'a.xml': `<cases xmlns:xi="http://www.w3.org/2001/XInclude">${includes.join('')}</cases>`,
  })
  oracle(dir, 'xmllint', '--nonet', '--xinclude', '--output', 'theirs.xml', 'a.xml')
  const selected = (file: string) =>
    parseIn(dir, file).tree.children[0].children.map(({ children }) => children.map((node) => node.attributes.n).join())
  const [ours, theirs] = [selected('a.xml'), selected('theirs.xml')]
  const differences = paths.flatMap((path, index) =>
    ours[index] === theirs[index] ? [] : `${path}: ${ours[index]} for ${theirs[index]}`,
  )
  expect(differences).toEqual([])
  expect(new Set(ours).size).toBeGreaterThan(100)
})
