import { defineCollection } from 'astro:content'
import { rectoLoader, rectoSchema } from 'astro-recto/loader'

export const collections = {
  // One DocBook book in several files. Its pages are /handbook/ and /handbook/<chapter>/.
  books: defineCollection({ loader: rectoLoader({ base: 'src/content/books', url: '/<id>/' }), schema: rectoSchema() }),
  // Org and Markdown files, which `books` in astro.config.mjs numbers as one book.
  notes: defineCollection({ loader: rectoLoader({ pattern: '*.{org,md}' }), schema: rectoSchema() }),
}
