import path from 'node:path'
import type { Place } from '../core/messages/message.ts'
import type { Marks } from '../core/tree/marks.ts'
import type { NamedFile } from './named-files.ts'
import type { CitationContext } from './options.ts'
import type { DeclarationSpot } from './survey.ts'

/** What a document and the options ask for between them. */
export interface Request {
  /** The document's own come first. */
  files: NamedFile[]
  style: NamedFile
  uncited: { name: string; place: Place }[]
  /** The document's part in it, for a writer to say again. */
  own: NonNullable<Marks['workList']>
}

export function requestOf(declarations: DeclarationSpot[], { settings, path: file }: CitationContext): Request {
  const said = (name: 'files' | 'style' | 'printStyle' | 'uncited'): Request['uncited'] =>
    declarations.flatMap(({ bibliography, node }) =>
      [bibliography[name] ?? []].flat().map((value) => ({ name: value, place: node.position ?? {} })),
    )
  const [files, uncited] = [said('files'), said('uncited')]
  const ownStyle = said('style').at(-1) ?? (settings.csl === undefined ? said('printStyle').at(-1) : undefined)
  const fromDocument = ({ name, place }: NamedFile): string =>
    /^[~/]/.test(name)
      ? name
      : path.posix.join(path.relative(path.dirname(file), path.dirname(place?.file ?? file)), name)
  return {
    files: [...files, ...settings.bibliography.map((name) => ({ name }))],
    style: ownStyle ?? { name: settings.csl ?? 'author-year' },
    uncited,
    own: {
      files: [...new Set(files.map(fromDocument))],
      uncited: uncited.map(({ name }) => name),
      ...(ownStyle && { style: ownStyle.name }),
    },
  }
}
