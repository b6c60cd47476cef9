import { orgFigure } from './samples.ts'

const post = (title: string, day: number, more = '') =>
  `---\ntitle: '${title}'\ndescription: 'About it'\npubDate: 'Jul ${day} 2022'\n${more}---\n\n`

export const orgPost = (title: string, more = '') =>
  `#+title: ${title}\n#+description: About it\n#+pubDate: Jul 10 2022\n${more}\n`

export const jarPost = (before = '') =>
  `${post('Jars', 8)}${before}![A "tall" *jar*](./jar.png){#fig:jar}\n\nSee @fig:kiln, @fig:bowl and [the kiln](kiln.org).\n`

export const bowlPost = `${post('Bowls', 9)}import Hint from '../../components/Hint.astro'

<Hint kind={{ of: '@fig:none' }}>
    ![A bowl for {1 + 1}](./bowl.png){#fig:bowl}
</Hint>

See @fig:kiln and @fig:jar. {/* @fig:none */}

$$ \\frac{\\pi}{2} $$ \\{#eq:half\\}
`

export const kilnPost = (before = '') =>
  `${orgPost('Kilns', '#+heroImage: ./hero.png')}${before}${orgFigure('fig:kiln', 'A kiln')}See cref:fig:jar, cref:fig:bowl and [[file:bowls.mdx][Bowls]].\n`

/** A site in the shape of Astro's blog template, with its own schema, routes and feed, and a post in each format. */
export const blog = (settings = '', options = 'markdown: true, kinds: { theorem: {} }') => ({
  'package.json': JSON.stringify({ type: 'module', dependencies: { astro: '*', 'astro-recto': '*' } }),
  'astro.config.mjs': `import mdx from '@astrojs/mdx'
import { defineConfig } from 'astro/config'
import recto from 'astro-recto'
export default defineConfig({ site: 'https://example.org', devToolbar: { enabled: false }, integrations: [mdx(), recto({ ${options} })], ${settings} })`,
  'src/content.config.ts': `import { defineCollection, reference } from 'astro:content'
import { z } from 'astro/zod'
import { rectoGlob } from 'astro-recto/loader'
const blog = defineCollection({
  loader: rectoGlob({ base: './src/content/blog', pattern: '**/*.{md,mdx,org,xml}' }),
  schema: ({ image }) => z.object({
    title: z.string(),
    description: z.string().default(''),
    pubDate: z.coerce.date(),
    updatedDate: z.date().optional(),
    heroImage: image().optional(),
    draft: z.boolean().optional(),
    edition: z.string().optional(),
    topics: z.array(z.string()).optional(),
    kiln: z.object({ cone: z.number(), gas: z.boolean() }).optional(),
    related: z.array(reference('blog')).optional(),
  }),
})
export const collections = { blog }`,
  'src/components/Hint.astro': '<aside><slot /></aside>',
  'src/pages/blog/[...slug].astro': `---
import { Image } from 'astro:assets'
import { getCollection, render } from 'astro:content'
export async function getStaticPaths() {
  const posts = await getCollection('blog', ({ data }) => import.meta.env.DEV || !data.draft)
  return posts.map((post) => ({ params: { slug: post.id }, props: post, cacheKey: post.digest }))
}
const post = Astro.props
const { Content, headings } = await render(post)
---
<html lang="en"><head><meta charset="utf-8" /><meta name="entry" content={JSON.stringify({ ...post.data, body: post.body, html: post.rendered?.html, headings })} /></head>
<body>{post.data.heroImage && <Image id="hero" src={post.data.heroImage} alt="" />}<h1>{post.data.title}</h1><main><Content /></main></body></html>`,
  'src/pages/rss.xml.js': `import { loadRenderers } from 'astro:container'
import { getCollection, render } from 'astro:content'
import { getContainerRenderer } from '@astrojs/mdx/container-renderer'
import rss from '@astrojs/rss'
import { experimental_AstroContainer as AstroContainer } from 'astro/container'
export async function GET({ site }) {
  const container = await AstroContainer.create({ renderers: await loadRenderers([getContainerRenderer()]) })
  const items = []
  for (const post of await getCollection('blog', ({ data }) => !data.draft))
    items.push({ ...post.data, link: \`/blog/\${post.id}/\`, content: await container.renderToString((await render(post)).Content) })
  return rss({ title: 'Pots', description: 'Of clay', site, items })
}`,
  'src/content/blog/jars.md': jarPost(),
  'src/content/blog/bowls.mdx': bowlPost,
  'src/content/blog/kiln.org': kilnPost(),
})

export const markdownPost = post
