import { expect } from 'vitest'
import { convert } from '../../../support/site.ts'

export const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'

/** Converts a document that must give no message. */
export async function docbook(source: string, options?: object) {
  const result = await convert('a.xml', source, options)
  expect(result.stderr).toBe('')
  return result
}

/** Converts the body of an article that must give no message. */
export const article = (body: string, options?: object) =>
  docbook(`<article ${XLINK}><title>T</title>${body}</article>`, options)

/** Converts the body of an article that may give warnings. */
export const faulty = (body: string) => convert('a.xml', `<article ${XLINK}><title>T</title>${body}</article>`)

export const image = (file: string, attributes = '') =>
  `<imageobject ${attributes}><imagedata fileref="${file}"/></imageobject>`

export const figure = (id: string, title: string, attributes = '') =>
  `<figure id="${id}" ${attributes}><title>${title}</title><graphic fileref="a.png"/></figure>`
