import { failure } from '../../../../core/messages/message.ts'
import type { XmlParser } from '../../../../xml/index.ts'
import type { Anthology, Reading } from '../../../reader.ts'
import type { DocbookContext } from '../../options.ts'
import type { DocbookElement } from '../handler.ts'
import { profileConditions, pruned } from '../profile.ts'
import { attribute, children, names, sourceId, sourceLang } from '../source.ts'
import { assemble } from './assemble.ts'
import { Resources } from './resources.ts'

const NOT_PROCESSED = names('relationships transforms')

type Convert = (root: DocbookElement, context: DocbookContext) => Reading

/** Each structure is a document. The first has the file's own id, so that adding another does not move it. */
export function readAssembly(
  assembly: DocbookElement,
  { parser, convert }: { parser: XmlParser; convert: Convert },
  context: DocbookContext,
): Reading | Anthology {
  const documents = documentsOf(assembly, parser, context)
  const [first, second] = documents
  if (!first) {
    const reason = 'This assembly describes no document. Give it a `structure`, or leave this file out'
    throw failure('not-docbook', reason, assembly.position)
  }
  if (!second) return convert(first.root, context)
  return {
    pieces: documents.map(({ root, structure }, index) => ({
      id: (fileId) => (index === 0 ? fileId : `${fileId}-${nameOf(structure) ?? index + 1}`),
      isDraft: false,
      line: structure.position?.start.line ?? 1,
      stamp: undefined,
      read: ({ warn }) => convert(root, { ...context, warn }),
    })),
    whole: () => {
      const reason =
        'There is room here for the first structure only. Convert into a folder, or load it as a collection'
      context.warn('assembly-part', reason, second.structure.position, 'advice')
      return convert(first.root, context)
    },
  }
}

function documentsOf(
  assembly: DocbookElement,
  parser: XmlParser,
  context: DocbookContext,
): { structure: DocbookElement; root: DocbookElement }[] {
  const profile = profileConditions(context.settings.profile)
  const resources = new Resources(assembly, parser, profile, context)
  for (const { name, position } of children(assembly, NOT_PROCESSED)) {
    const reason = `\`<${name}>\` is not processed. Write its links or its results in the topics`
    context.warn('assembly-part', reason, position, 'advice')
  }
  return children(pruned(assembly, profile), 'structure').flatMap((structure) => {
    const root = assemble(structure, resources)
    const lang = root && (sourceLang(root) ?? sourceLang(assembly))
    return root ? [{ structure, root: { ...root, attributes: { ...root.attributes, 'xml:lang': lang } } }] : []
  })
}

function nameOf(structure: DocbookElement): string | undefined {
  return (sourceId(structure) ?? attribute(structure, 'type'))?.replace(/[^\p{L}\p{N}._-]+/gu, '-')
}
