import fs from 'node:fs'
import v8 from 'node:v8'
import { key } from 'virtual:recto/site'
import type { Heading } from '../../src/transforms/title.ts'
import type { Content } from '../elements/content.ts'
import { contentComponent } from './content.ts'
import { findHost } from './registry.ts'

export interface PackedPage {
  content: Content
  headings: Heading[]
  frontmatter: object
}

/** What Astro's `render()` takes from an entry's module, for a page in the file that `entry-list.ts` wrote. */
export function unpack(pack: string, start: number, length: number): object {
  findHost(key)?.pack.dropTrees()
  const bytes = Buffer.alloc(length)
  const handle = fs.openSync(pack, 'r')
  fs.readSync(handle, bytes, 0, length, start)
  fs.closeSync(handle)
  const { content, headings, frontmatter }: PackedPage = v8.deserialize(bytes)
  return {
    Content: contentComponent(content, { assets: [], components: {} }),
    getHeadings: () => headings,
    frontmatter,
  }
}
