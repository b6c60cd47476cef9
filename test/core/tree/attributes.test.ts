import { fromHtml } from 'hast-util-from-html'
import { toHtml } from 'hast-util-to-html'
import { describe, expect, it } from 'vitest'
import { attributes } from '../../../src/unified/index.ts'

const parse = (html: string) => fromHtml(html, { fragment: true }).children[0]

describe('attributes', () => {
  it('reads by HTML names, in source order', () => {
    const view = attributes(parse('<label for="x" data-foo-bar="1" class="a b" hidden tabindex="0"></label>'))
    expect([...view]).toEqual([
      ['for', 'x'],
      ['data-foo-bar', '1'],
      ['class', 'a b'],
      ['hidden', ''],
      ['tabindex', '0'],
    ])
    expect([view.get('for'), view.get('title'), view.has('hidden'), view.has('id')]).toEqual([
      'x',
      undefined,
      true,
      false,
    ])
  })

  it('sets from a name, an object or pairs, and a name that exists keeps its place', () => {
    const node = parse('<p lang="de" title="t"></p>')
    attributes(node)
      .set({ dir: 'rtl', lang: 'es' })
      .set([
        ['data-n', 2],
        ['title', 'u'],
      ])
      .set('hidden', true)
    expect(toHtml(node)).toBe('<p lang="es" title="u" dir="rtl" data-n="2" hidden></p>')
  })

  it('deletes, and says whether there was anything to delete', () => {
    const node = parse('<p id="a" title="t" hidden></p>')
    const view = attributes(node)
    expect([view.delete('title'), view.delete('title')]).toEqual([true, false])
    view.set('hidden', false).id = undefined
    expect(toHtml(node)).toBe('<p></p>')
  })

  it('is live in both directions', () => {
    const node = parse('<p></p>')
    const { classes } = attributes(node)
    node.properties.className = ['early']
    classes.add('late')
    expect(node.properties.className).toEqual(['early', 'late'])
  })

  it('keeps each class and role once, and drops the attribute with the last', () => {
    const node = parse('<p class="a" data-role="x y"></p>')
    const view = attributes(node)
    view.classes.add('b a', 'c').remove('c')
    expect([view.roles.has('y'), view.roles.has('x y')]).toEqual([true, false])
    view.roles.remove('x', 'y')
    expect(toHtml(node)).toBe('<p class="a b"></p>')
  })

  it('knows the names of SVG', () => {
    const node = parse('<svg viewBox="0 0 1 1" stroke-width="2"></svg>')
    expect([...attributes(node)]).toEqual([
      ['viewBox', '0 0 1 1'],
      ['stroke-width', '2'],
    ])
    expect(attributes(node).get('stroke-width')).toBe('2')
  })

  it('refuses a name that would break out of the tag, and finds nothing on the prototype', () => {
    const view = attributes(parse('<p></p>'))
    expect(() => view.set('a"><script', 'x')).toThrow(/cannot be an attribute's name/)
    expect([view.get('constructor'), view.has('__proto__')]).toEqual([undefined, false])
  })
})
