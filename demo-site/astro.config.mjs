import { defineConfig } from 'astro/config'
import recto from 'astro-recto'

export default defineConfig({
  devToolbar: { enabled: false },
  integrations: [
    recto({
      strict: true,
      markdown: true,
      previews: true,
      layout: 'src/layouts/Site.astro',
      imagePaths: ['src/figures'],
      roles: { key: { tag: 'kbd' } },
      kinds: { rule: { name: 'Rule', caption: '{name} {number} ({title})' } },
      books: [
        {
          chapters: ['src/content/notes/noon.org', 'src/content/notes/clock-time.org'],
          appendices: ['src/content/notes/readings.md'],
        },
      ],
    }),
  ],
})
