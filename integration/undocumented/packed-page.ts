import { key } from 'virtual:recto/site'
import { type PackedPage, readIndex, readPage } from '../site/pack-file.ts'
import { contentComponent } from './content.ts'
import { findHost } from './registry.ts'

/** The lines of Astro's list of entries for the pages in a pack. */
export function packedEntries(pack: string, start: number, end: number): [path: string, load: () => object][] {
  return readIndex(pack, start, end).map(([path, ...place]) => [
    path,
    () => {
      findHost(key)?.pack.dropTrees()
      return asModule(readPage(pack, ...place))
    },
  ])
}

/** What Astro's `render()` takes from an entry's module. */
function asModule({ html, headings, frontmatter }: PackedPage): object {
  return {
    Content: contentComponent({ stretches: [html], gaps: [] }, { assets: [], components: {} }),
    getHeadings: () => headings,
    frontmatter,
  }
}
