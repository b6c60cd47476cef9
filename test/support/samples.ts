import fs from 'node:fs'

/** Short ways to write the sources that many tests need. */

export const article = (content: string) => `<article><title>T</title>${content}</article>`

export const book = (content: string) => `<book><title>B</title>${content}</book>`

export const chapter = (id: string, title: string, content = '<para>x</para>') =>
  `<chapter id="${id}"><title>${title}</title>${content}</chapter>`

export const docbookFigure = (id: string, title: string) =>
  `<figure id="${id}"><title>${title}</title><graphic fileref="a.png"/></figure>`

export const orgFigure = (name: string, caption: string) => `#+name: ${name}\n#+caption: ${caption}\n[[./a.png]]\n\n`

export const htmlFigure = (id: string, caption: string, content = '<img src="a.png">') =>
  `<figure id="${id}">${content}<figcaption>${caption}</figcaption></figure>`

/** An Org document with one of each thing that a writer must keep. */
export const EVERYTHING = fs.readFileSync(new URL('../fixtures/everything.org', import.meta.url), 'utf8')
