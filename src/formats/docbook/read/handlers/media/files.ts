import path from 'node:path'
import { decode } from '../../../../../core/input/decode.ts'
import { isMessage } from '../../../../../core/messages/message.ts'
import { decodeUrl, isAbsoluteUrl, pathToUrl, splitUrl } from '../../../../../core/tree/url.ts'
import type { Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { attribute } from '../../source.ts'

/** The URL of the file that `fileref` or `entityref` names, from the document's folder. */
export function mediaUrl(state: Conversion, node: DocbookElement): string | undefined {
  const written = referenceOf(state, node)
  if (written === undefined || isAbsoluteUrl(written)) return written
  const { files, path: document } = state.context
  const folder = fileOf(node) || !node.unparsedEntity ? baseFolder(state) : path.dirname(node.unparsedEntity.from)
  const beside = (name: string): string => path.resolve(folder, name)
  // A `fileref` is a URL by the standard, and a file's name in practice.
  const isName = !/[#?%]/.test(written) || files.locate(beside(written)).found
  const [name, suffix] = isName ? [written, ''] : splitUrl(written)
  return pathToUrl(path.relative(path.dirname(document), beside(isName ? name : decodeUrl(name)))) + suffix
}

/** The text of the file that `fileref` or `entityref` names. One that cannot be read is a warning. */
export function includedText(state: Conversion, node: DocbookElement): string {
  const url = mediaUrl(state, node)
  if (url === undefined) return ''
  const { files, path: document, warn } = state.context
  try {
    const { path: file, bytes } = files.include(decodeUrl(url), document, node.position)
    return decode(bytes, { file, warn, declaredEncoding: () => attribute(node, 'encoding') })
  } catch (error) {
    if (!isMessage(error) || error.ruleId !== 'missing-file') throw error
    state.warn('missing-file', error.reason, node)
    return ''
  }
}

function referenceOf(state: Conversion, node: DocbookElement): string | undefined {
  const entity = attribute(node, 'entityref')
  const written = fileOf(node) || node.unparsedEntity?.systemId
  if (written) return written
  const fault = entity ? `No unparsed entity \`${entity}\` is declared` : `\`<${node.name}>\` names no file`
  state.warn('missing-image', `${fault}. Give the file's path in \`fileref\``, node)
  return undefined
}

function fileOf(node: DocbookElement): string | undefined {
  return attribute(node, 'fileref')?.trim()
}

function baseFolder(state: Conversion): string {
  const base = state.stack.findLast((node) => node.base !== undefined)?.base ?? state.context.path
  return base.endsWith(path.sep) ? base : path.dirname(base)
}
