import path from 'node:path'
import { mappedPath } from '../core/input/paths.ts'
import type { Place } from '../core/messages/message.ts'
import type { CitationContext } from './options.ts'

/** A bibliography or a style. With no place, an option names it. */
export interface NamedFile {
  name: string
  place?: Place | undefined
}

/**
 * The absolute path of a file, or else a warning. A document's name for one starts from the file that holds the name,
 * as in Org, or from the document or the working folder, as in LaTeX and pandoc.
 */
export function findFile({ name, place }: NamedFile, context: CitationContext): string | undefined {
  const { files, settings, warn } = context
  const folders = [path.dirname(place?.file ?? context.path), path.dirname(context.path), settings.cwd]
  const mapped = place && mappedPath(name, settings)
  const located = (mapped ? [mapped] : folders.map((folder) => path.resolve(folder, name))).map((file) =>
    files.locate(file),
  )
  for (const candidate of located) if (candidate.found) return candidate.path

  const shown = place ? name : files.display(name)
  const isOutside = located[0]?.found === false && located[0].problem === 'outside'
  const reason = isOutside
    ? `\`${shown}\` is outside the root, and was not read. Move it inside, or set \`root\` to a folder that holds it`
    : `There is no file \`${shown}\`. Correct the path${place ? ', or say with `paths` where it is' : ''}`
  // A document may name a file of its author's own machine, and converts without it.
  warn('missing-bibliography', reason, place, place ? 'advice' : 'warn')
  return undefined
}
