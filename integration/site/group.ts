import { formatOf } from '../../src/project/formats.ts'
import { findFiles, idFor, type Source } from '../../src/project/sources.ts'

/** A folder of sources: `src/pages`, or a collection. */
export interface Group {
  name: string
  /** Absolute. */
  base: string
  pattern: string | string[] | undefined
  /** What the folder says of a source, given its default id. */
  describe: (
    id: string,
  ) => Pick<Source, 'isNamed' | 'split' | 'url'> & Partial<Pick<Source, 'id' | 'lang' | 'isOneDocument' | 'rename'>>
  /** Called each time that the project has changed. */
  onUpdate?: () => Promise<void>
}

export async function sourcesOf({ base, pattern, describe }: Group): Promise<Source[]> {
  return (await findFiles(base, pattern)).flatMap((path) => {
    const format = formatOf(path)
    const id = idFor(path, base)
    return format ? { path, id, format, ...describe(id) } : []
  })
}
