import path from 'node:path'
import type { Marks } from '../core/tree/marks.ts'
import type { NamedFile } from './named-files.ts'
import type { CitationContext } from './options.ts'
import type { Survey } from './survey.ts'

/** What a document itself asks for. */
export interface Wishes {
  /** In the order of their first use. */
  keys: string[]
  uncited: NamedFile[]
  files: NamedFile[]
  /** Of these, the last holds. */
  styles: NamedFile[]
  printStyles: NamedFile[]
  /** Whether it says where the list stands. */
  hasList: boolean
}

/** What a document and the options ask for between them. */
export interface Request extends Pick<Wishes, 'keys' | 'uncited'> {
  /** The document's own come first. */
  files: NamedFile[]
  style: NamedFile
  /** The document's part in it, for a writer to say again. */
  own: NonNullable<Marks['workList']>
}

export function wishesOf({ citations, declarations }: Survey, file: string): Wishes {
  const said = (name: 'files' | 'style' | 'printStyle' | 'uncited'): NamedFile[] =>
    declarations.flatMap(({ bibliography, node: { position } }) =>
      [bibliography[name] ?? []]
        .flat()
        .map((value) => ({ name: value, place: { ...position, file: position?.file ?? file } })),
    )
  return {
    keys: [...new Set(citations.flatMap(({ citation }) => citation.works.map(({ key }) => key)))],
    uncited: said('uncited'),
    files: said('files'),
    styles: said('style'),
    printStyles: said('printStyle'),
    hasList: declarations.some(({ bibliography }) => bibliography.list),
  }
}

export function requestOf(wishes: Wishes, { settings, path: file }: CitationContext): Request {
  const { keys, uncited, files, styles, printStyles } = wishes
  const ownStyle = styles.at(-1) ?? (settings.csl === undefined ? printStyles.at(-1) : undefined)
  const fromDocument = ({ name, place }: NamedFile): string =>
    /^[~/]/.test(name)
      ? name
      : path.posix.join(path.relative(path.dirname(file), path.dirname(place?.file ?? file)), name)
  return {
    keys,
    uncited,
    files: [...files, ...settings.bibliography.map((name) => ({ name }))],
    style: ownStyle ?? { name: settings.csl ?? 'author-year' },
    own: {
      files: [...new Set(files.map(fromDocument))],
      uncited: uncited.map(({ name }) => name),
      ...(ownStyle && { style: ownStyle.name }),
    },
  }
}
