import fc from 'fast-check'
import { parse } from 'parse5'
import { describe, expect, it } from 'vitest'
import { article } from '../support/samples.ts'
import { convert, site } from '../support/site.ts'

const ACTIVE =
  /^(?:script|style|iframe|frame|object|embed|link|meta|base|form|set|animate\w*|template|noscript|textarea|xmp)$/i

/** What could run or restyle the page, as a browser with scripts on would read it. */
function dangersIn(html: string) {
  const found: string[] = []
  const visit = (node) => {
    if (ACTIVE.test(node.tagName ?? '')) found.push(node.tagName)
    for (const { name, value } of node.attrs ?? []) {
      const isScriptUrl =
        /(?:href|src|action) javascript:/i.test(`${name} ${value}`) ||
        (node.tagName === 'a' && /href data:/i.test(`${name} ${value}`))
      if (/^on|^srcdoc/.test(name) || isScriptUrl || (name === 'style' && /fixed|url\(/.test(value))) found.push(name)
    }
    node.childNodes?.forEach(visit)
  }
  visit(parse(html))
  return found
}

const TAGS =
  `p a div img svg math mtext title desc foreignObject annotation-xml noscript textarea xmp noembed select table
  script SCRIPT Style Iframe form button set animate animateMotion use image template plaintext x-y`.split(/\s+/)
const NAMES =
  'id title onclick ONLOAD href HREF xlink:href src Src style STYLE srcdoc formaction to encoding wrapper'.split(' ')
const VALUES = [
  ...['noscript', 'textarea', 'title', 'style', 'xmp'].map((tag) => `</${tag}><img src=x onerror=go()>`),
  ...[
    '--><img src=x onerror=go()>',
    'javascript:go()',
    'data:text/html,x',
    'position:fixed',
    'width:url(x)',
    'text/html',
    '1',
  ],
]
const escaped = (text: string) => text.replaceAll('<', '&lt;')
const { markup } = fc.letrec((tie) => ({
  markup: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...VALUES),
    fc.record({
      tag: fc.constantFrom(...TAGS),
      attributes: fc.dictionary(fc.constantFrom(...NAMES), fc.constantFrom(...VALUES), { maxKeys: 2 }),
      children: fc.array(tie('markup'), { minLength: 1, maxLength: 2 }),
    }),
  ),
}))

function written(node, prefix = ''): string {
  if (typeof node === 'string') return escaped(node)
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`)
  return `<${prefix}${node.tag}${attributes.join('')}>${node.children.map((child) => written(child, prefix)).join('')}</${prefix}${node.tag}>`
}

describe('under `rawHtml: false`', () => {
  it.each([
    ['a.html', (node) => written(node)],
    ['a.md', (node) => `<div>${written(node)}</div>`],
    [
      'a.xml',
      (node) =>
        article(
          `<para><svg:svg>${written(node, 'svg:')}</svg:svg><mml:math>${written(node, 'mml:')}</mml:math></para>`,
        ),
    ],
    [
      'a.xml',
      (node) =>
        article(
          `<toc/><section><title>T</title><titleabbrev><svg:svg>${written(node, 'svg:')}</svg:svg></titleabbrev></section>`,
        ),
    ],
    [
      'a.org',
      (node) =>
        `#+attr_html: ${Object.entries(node.attributes ?? {})
          .map(([name, value]) => `:${name} ${value}`)
          .join(' ')}\n[[https://example.org][x]]`,
    ],
  ])('nothing in %s can run or restyle the page', async (name, sourceOf) => {
    const { recto, write } = site({ 'c.json': '{"rawHtml": false}' })
    const property = fc.asyncProperty(markup, async (node) => {
      write(name, sourceOf(node))
      const { status, stdout } = await recto(`convert ${name} --config c.json`)
      expect([status, dangersIn(stdout)]).toEqual([0, []])
    })
    await fc.assert(property, { seed: 1, numRuns: 60 })
  })

  it('text, drawings, formulas and alignment stay', async () => {
    const drawing =
      '<svg viewBox="0 0 9 9"><title>Pot</title><path d="M0 0" stroke-width="2" style="fill:#f00"></path></svg>'
    const kept = `<p style="text-align:right">a</p>${drawing}<math display="block"><mi mathvariant="bold">x</mi></math>`
    const out = await convert('a.html', `${kept}<marquee>b</marquee>`, { rawHtml: false })
    expect(out.stdout).toContain(kept)
    expect([out.count('marquee'), out.texts('.recto')]).toEqual([0, ['aPotxb']])
  })
})

it('an attribute cannot end the `noscript` around it', async () => {
  const { stdout } = await convert(
    'a.html',
    '<p>a</p><noscript><p title="</noscript><img src=x onerror=go()>">b</p></noscript>',
  )
  expect(dangersIn(stdout)).toEqual(['noscript'])
})
