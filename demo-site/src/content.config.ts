import { defineCollection } from 'astro:content'
import { z } from 'astro/zod'
import { rectoGlob } from 'astro-recto/loader'

const schema = z.object({ title: z.string(), description: z.string().optional(), lang: z.string().optional() })

export const collections = {
  // One DocBook book in several files. Its pages are /handbook/ and /handbook/<chapter>/.
  books: defineCollection({
    loader: rectoGlob({ base: 'src/content/books', pattern: '*.xml', url: '/<id>/' }),
    schema,
  }),
  // Org files, and Markdown that Astro renders, which `books` in astro.config.mjs numbers as one book.
  notes: defineCollection({ loader: rectoGlob({ base: 'src/content/notes', pattern: '*.{org,md}' }), schema }),
}
